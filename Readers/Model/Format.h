// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Format_h
#define FieldReaders_Model_Format_h

#include "Core/Input.h"
#include "Core/Progress.h"
#include "Model/Frame.h"

#include <string>
#include <string_view>
#include <vector>

namespace fieldreaders
{
/// How much of a file a format may take for granted. Text and gzip hide where their values end.
enum class Care
{
  /// For a survey of many files: times and sizes are wanted, and the headers must do.
  Skim,
  /// Presume where samples of the file bear it out; reading the values will confirm it.
  Usual,
  /// Presume nothing.
  Thorough
};

/// What goes into, and comes out of, describing a file besides its frames.
struct Context
{
  Care care = Care::Usual;
  Progress progress;
  std::vector<std::string> warnings;
  /// Something was taken for granted, so a failure is worth a thorough second try.
  bool presumed = false;

  void Warn(const std::string& path, const std::string& text)
  {
    warnings.emplace_back(Error(path, text).what());
  }
};

/// The files that together give one or more steps.
struct FileSet
{
  std::vector<std::string> paths;
  /// From a list; it overrides the files' own.
  std::optional<double> time;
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
  bool RecognizesFile(const std::string& path) const;

  /// At least one frame, or an Error.
  virtual std::vector<Frame> Describe(Input& input, Context& context) const = 0;

  /// Sorts the files that a user gave into sets, and may add others. By default each stands alone.
  virtual std::vector<FileSet> Gather(const std::vector<std::string>& paths) const;

  /// Puts together the blocks of a set of several files. By default they stay side by side.
  virtual std::vector<Block> Combine(std::vector<Block> blocks, const FileSet& files) const;

  /// Whether distinct times that are out of order are sorted, rather than replaced by indices.
  virtual bool SortsByTime() const { return false; }
};
}

#endif
