// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reader_h
#define FieldReaders_Engine_Reader_h

#include "Engine/MagneticArrays.h"
#include "Engine/Reading/BlockReading.h"
#include "Engine/Runs/Companions.h"

#include <chrono>

namespace fieldreaders
{
/// What to read.
struct Request
{
  std::size_t step = 0;
  Piece piece;
  Region region;
  /// Arrays that are not named here are as they are on offer.
  std::map<std::string, bool> arrays;
  /// The host will draw the result, and so wants the arrays' ranges, and a texture for a large
  /// film.
  bool isForDisplay = false;
  /// Only the ranges.
  bool wantsRanges = false;
  /// No field data, and empty cells are not hidden.
  bool wantsValuesOnly = false;
};

/// What a request yields.
struct Result
{
  std::optional<double> time;
  /// One for each block of the step. Those that another piece has whole have only a name.
  std::vector<DataSet> blocks;
};

/// What a pipeline may be told of the result of every step.
struct OutputInformation
{
  /// Collection also for grids that change with time, since those have no one extent.
  MeshKind kind = MeshKind::Image;
  /// The points of a structured kind, and the place of an image.
  std::optional<Uniform> grid;
  /// The point scalars of an image that filters will take.
  std::optional<ArrayInfo> pointScalars;
};

/// Reads any format for any host. Every error that it throws names the file that was opened.
class Reader
{
public:
  /// Lists the steps of some files, or of the run in one folder. Throws if a list cannot be read; a
  /// bad frame fails only when it is read.
  Reader(const FormatInfo& format, const std::vector<std::string>& paths, const Options& options,
    const Progress& progress = {});
  /// Opens exactly the files that `Files` gave, whatever their folder holds now.
  static Reader Reopen(const FormatInfo& format, const std::vector<FileSet>& files,
    const Options& options, const Progress& progress = {});

  /// A reader of the same steps for another thread. It looks at no file.
  Reader Clone() const;

  /// With absolute paths.
  std::vector<FileSet> Files() const { return this->Steps.Files(); }
  /// The files that were opened, and those of the steps and their siblings. A writer must spare
  /// them.
  std::vector<std::string> InputFiles();
  RunReport Report();
  /// Throws the error of the first step if no step can be read.
  void RequireReadable();
  /// Gives what was doubtful in putting the run together, once. The first read does so too.
  void WarnAboutRun(Warnings& warnings);

  const RunMetadata& GetMetadata() const { return this->Steps.GetMetadata(); }
  std::size_t StepCount() const { return this->Steps.StepCount(); }
  /// The first file of a step.
  std::string PathOf(std::size_t step) const { return this->Steps.PathOf(step); }

  /// The whole first step, within the region that the options give.
  Request DefaultRequest() const;

  /// The files' own arrays, and those that can be derived from them.
  std::vector<AvailableArray> AvailableArrays(const Request& request) const;
  /// The run's other quantities, which are off. Finding them costs a listing of the folder.
  std::vector<std::string> SiblingNames();
  /// Switches on these arrays and no others. Throws if one is not on offer.
  void Choose(const std::vector<std::string>& names, Request& request);

  OutputInformation OutputInformationFor(const Request& request) const;
  Result Read(const Request& request, const Job& job);
  /// That of a step's first block, from its header and its table's row. None if it cannot be read.
  std::vector<FieldEntry> FieldDataOf(std::size_t step, Warnings& warnings);

  /// Lists the steps again without trusting any header, so that no read can change them.
  void CountAllSteps(const Progress& progress = {});

  /// Whether the run was searched for, and so may grow.
  bool IsWholeRun() const;
  /// Lists files that are new or have changed. True if the steps are others now.
  bool Refresh(const Progress& progress = {});
  /// For a host that polls: with FollowRun it refreshes now and then, and puts up with failures.
  bool Follow();

private:
  Reader(Timeline steps, const Progress& progress);
  Reader(Timeline steps, MagneticArrays magnetism);

  const std::string& OpenedPath() const { return this->Steps.OpenedPaths().front(); }
  void FindMagnetization(const Progress& progress);
  Companions& GetCompanions();
  void WarnOnce(const Warnings& doubts, Warnings& warnings);
  void AddFieldData(Frame& frame, const std::string& path, Warnings& warnings);
  BlockOptions CompleteFrame(Frame& frame, const Request& request, Warnings& warnings);
  void RequireListedMesh(const Frame& frame, const std::string& path) const;
  Result ReadOnce(const Request& request, const Job& job);

  Timeline Steps;
  MagneticArrays Magnetism;
  /// Unset until they are first needed.
  std::optional<Companions> RunCompanions;
  /// The doubts about the run as a whole that the user has heard.
  std::set<std::string> WarningsGiven;
  std::chrono::steady_clock::time_point NextLook;
};
}

#endif
