// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Format_h
#define FieldReaders_Model_Format_h

#include "Core/IO/Input.h"
#include "Core/Progress.h"
#include "Core/Warnings.h"
#include "Model/Frame.h"
#include "Model/Options.h"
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
  /// Of values that were read on the way and are held in memory.
  std::uint64_t keptBytes = 0;
};

/// The other quantities that a simulation wrote beside a file.
class Siblings
{
public:
  virtual ~Siblings() = default;

  virtual std::vector<std::string> Names() const = 0;

  /// The arrays of one quantity for `own`, which is a block of `path` at `time`.
  /// None unless the quantity was certainly written for that state, and on that mesh.
  virtual std::vector<Array> ArraysFor(const std::string& name, const std::string& path,
    std::optional<double> time, const Block& own, Context& context) = 0;
};

/// How to find a frame's row in the table that its simulation wrote.
struct RowQuery
{
  struct Key
  {
    /// The name of a column, or its end after a colon.
    std::string column;
    double value = 0;
    /// As a share of the value.
    double tolerance = 0;
    /// A table without this column has no row for the frame.
    bool isRequired = true;
  };

  std::string table;
  std::vector<Key> keys;
  /// Of several rows that match, the last holds. Otherwise they must be equal.
  bool takesLast = false;
};

/// All that a file format supplies. It says where values lie, and leaves reading them to Values.
class Format
{
public:
  virtual ~Format() = default;

  /// Whether a file that starts so is of this format, even if it is damaged.
  virtual bool Recognizes(std::string_view start) const = 0;

  /// Goes by the start of the file, which is this format's if it has nothing but blanks and
  /// comments: a job that was killed leaves such files. Throws if the file cannot be read.
  virtual bool RecognizesFile(const std::string& path) const;

  /// At least one frame, or an Error. Several threads may call it at once.
  virtual std::vector<Frame> Describe(Input& input, Context& context) const = 0;

  /// Sorts the files that a user gave into sets, and may add others. By default each stands alone.
  virtual std::vector<FileSet> Gather(const std::vector<std::string>& paths) const;

  /// Sorts the files of a folder into runs, each in its order. By default the files of a run differ
  /// in their last number only.
  virtual std::vector<std::vector<std::string>> GroupRuns(
    const std::vector<std::string>& paths) const;

  /// Puts together the blocks of a set of several files. By default they stay side by side.
  virtual std::vector<Block> Combine(std::vector<Block> blocks, const FileSet& files) const;

  /// Whether distinct times that are out of order are sorted, rather than replaced by indices.
  virtual bool SortsByTime() const { return false; }

  virtual bool StatesTimesInSeconds() const { return false; }

  /// Whether its writers leave a file for each process and variable, which are blocks of one step.
  virtual bool HasFilePerBlock() const { return false; }

  /// Null if it has none. Their names avoid those that are `taken`.
  virtual std::unique_ptr<Siblings> FindSiblings(
    const std::string& /*path*/, const std::vector<std::string>& /*taken*/) const
  {
    return nullptr;
  }

  /// Nothing if there is no table beside the file, or no certain way to match `frame` to a row.
  virtual std::optional<RowQuery> QueryForRow(
    const std::string& /*path*/, const Frame& /*frame*/) const
  {
    return std::nullopt;
  }
};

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
};

/// Options that mean the same in every format that has them.
namespace options
{
Option WholeRun();
Option FollowRun();
Option ValuesAt();
/// `own`, and the options that choose a part of a grid.
OptionTable WithRegion(OptionTable own);
}
}

#endif
