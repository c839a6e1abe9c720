// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_FileSeries_h
#define FieldReaders_Engine_Runs_FileSeries_h

#include "Model/Format.h"

// Names propose which files are a series. Nothing here opens a file.
namespace fieldreaders
{
struct NumberInName
{
  double value = 0;
  /// The count of its digits, or 0 if it has a point or an exponent.
  std::size_t digits = 0;
  bool isPadded = false;
  bool followsDash = false;
};

/// A file's name, split into its numbers and the rest.
struct NumberedName
{
  /// Without ".gz", and with a NumberMark for each number.
  std::string pattern;
  std::vector<NumberInName> numbers;
  /// A solver gave it, so its numbers are counters.
  bool isFromSolver = false;

  /// By the pattern, and then by the values of the numbers.
  bool operator<(const NumberedName& other) const;
};

struct FileInSeries
{
  /// In the list of paths that was grouped.
  std::size_t place = 0;
  /// The number that gives its place in the series; of a stage and an iteration, the iteration.
  NumberInName counter;
};

/// Files of one folder whose names differ only in numbers, in the order of those.
struct FileSeries
{
  std::vector<FileInSeries> files;
  bool isFromSolver = false;
};

/// Takes out every number, with its fraction and its exponent.
NumberedName SplitNumbers(std::string_view name);

/// The series are in the order in which they first appear.
std::vector<FileSeries> GroupIntoSeries(
  const Format& format, const std::vector<std::string>& paths);

std::vector<std::string> PathsOf(const FileSeries& series, const std::vector<std::string>& paths);

/// The paths of those names in a folder that have one of the extensions and are not hidden, sorted.
std::vector<std::string> FilesAmong(const std::string& folder,
  const std::vector<std::string>& names, const std::vector<std::string>& extensions);

std::string_view WithoutGz(std::string_view path);
}

#endif
