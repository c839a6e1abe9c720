// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Format_h
#define FieldReaders_Model_Format_h

#include "Core/IO/Input.h"
#include "Core/Progress.h"
#include "Core/Warnings.h"
#include "Model/Frame.h"
#include "Model/Naming.h"
#include "Model/ReaderOptions.h"
#include "Model/Writer.h"

#include <string>
#include <string_view>
#include <vector>

namespace fieldreaders
{
/// The files that together give one or more frames.
struct FileSet
{
  std::vector<std::string> paths;
  /// From a list; it overrides the files' own.
  std::optional<double> time;
  /// It holds another variable than the files that the user gave.
  bool isOtherVariable = false;
};

/// What a description is for. Text and gzip hide where their values end, and so what follows them.
enum class Purpose
{
  /// Listing the steps of many files. A format may stop at the header if that proves, by the
  /// signature of its writer, that the file has one frame. It need not find data files.
  ListSteps,
  ReadValues
};

/// What goes into, and comes out of, describing a file besides its frames.
struct Context
{
  Purpose purpose = Purpose::ReadValues;
  Progress progress;
  Warnings warnings;
  /// All files that were opened with this one, or null.
  const std::vector<FileSet>* run = nullptr;
  /// The format stopped at the header.
  bool trustedSignature = false;
  /// The frames would be the same for any purpose, and depend on no other file.
  bool isComplete = false;
  /// Of values that were read on the way and are held in memory.
  std::uint64_t keptBytes = 0;
};

/// All that a file format supplies. It says where values lie, and leaves reading them to Values.
class Format
{
public:
  explicit Format(Options chosen)
    : Chosen(std::move(chosen))
  {
  }
  virtual ~Format() = default;

  /// The values of the options in its table.
  const Options& GetOptions() const { return this->Chosen; }

  /// Whether a file that starts so is of this format, even if it is damaged.
  virtual bool Recognizes(std::string_view start) const = 0;

  /// Goes by the start of the file, which is this format's if it has nothing but blanks and
  /// comments: a job that was killed leaves such files. Throws if the file cannot be read.
  virtual bool RecognizesFile(const std::string& path) const;

  /// At least one frame, or an Error. Several threads may call it at once.
  virtual std::vector<Frame> Describe(Input& input, Context& context) const = 0;

  /// Reads the format's own lists, and puts the pieces of one frame into one set. By default each
  /// file stands alone.
  virtual std::vector<FileSet> GroupFiles(const std::vector<std::string>& paths) const;

  /// Puts together the blocks of a set of several files. By default they stay side by side.
  virtual std::vector<Block> Combine(std::vector<Block> blocks, const FileSet& files) const;

  virtual RunConventions Conventions() const { return {}; }

  /// Nothing unless a solver names its frames so. The file's title, if it is known, helps to tell
  /// the simulation.
  virtual std::optional<SolverName> ParseSolverName(
    std::string_view /*name*/, std::string_view /*title*/) const
  {
    return std::nullopt;
  }

private:
  Options Chosen;
};

template <class SomeFormat>
std::unique_ptr<Format> MakeFormat(const Options& chosen)
{
  return std::make_unique<SomeFormat>(chosen);
}

/// A format as hosts know it.
struct FormatInfo
{
  /// Its reader is called so, with "Reader" added.
  std::string name;
  /// Each also counts with ".gz" and ".series" added.
  std::vector<std::string> extensions;
  OptionTable options;
  std::unique_ptr<Format> (*make)(const Options&) = nullptr;
  std::optional<WriterInfo> writer = std::nullopt;
  /// Other programs use one of its extensions too often for that to tell: only contents do.
  bool isKnownByContent = false;

  std::unique_ptr<Format> WithDefaults() const { return make(Options(options)); }
};
}

#endif
