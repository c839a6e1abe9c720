// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Naming_h
#define FieldReaders_Model_Naming_h

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// What a format tells of its writers' files. Engine/Runs has the rules that make a run of them.
namespace fieldreaders
{
/// Stands for a number in the pattern of a file's name. No name can hold it.
constexpr char NumberMark = '/';

/// What the name means that a solver gave to one of its frames.
struct SolverName
{
  /// The name without ".gz" and with a NumberMark for each counter. One quantity's frames share it.
  std::string pattern;
  /// What the quantities of one simulation share.
  std::string simulation;
  /// The name of the simulation's table.
  std::string table;
  /// If it is set, the counter is the solver's iteration. Otherwise it counts a quantity's files.
  std::optional<std::int64_t> stage;
  std::string counter;
  /// Users mean this quantity when they open the simulation's folder.
  bool isMainQuantity = false;
};

/// How the writers of a format spread a run over files and folders.
struct RunConventions
{
  bool timesAreSeconds = false;
  /// Distinct times that are out of order are sorted, rather than replaced by indices.
  bool sortsByTime = false;
  /// Each process writes its own box to a file of its own.
  bool hasFilePerProcess = false;
  /// Each variable has its own series of files.
  bool hasSeriesPerVariable = false;
  /// Files that are not numbered each hold one variable of the same step.
  bool hasUnnumberedVariables = false;
  /// Of the format's own lists of files.
  std::string_view listExtension;
  /// The folders in which a simulation keeps its parts start so, and end in a number.
  std::string_view partFolderPrefix;
  /// The folder in which a solver leaves its output ends so.
  std::string_view outputFolderSuffix;
};
}

#endif
