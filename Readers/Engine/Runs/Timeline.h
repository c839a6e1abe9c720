// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Timeline_h
#define FieldReaders_Engine_Runs_Timeline_h

#include "Engine/Runs/FileFrames.h"
#include "Engine/Runs/RunPlan.h"

#include <set>

namespace fieldreaders
{
/// The steps of the files that a user opened. It keeps no values, and no file open.
class Timeline
{
public:
  /// Throws if a list cannot be read. A bad frame fails only when it is asked for. With `info`, the
  /// one path may be a folder.
  Timeline(std::shared_ptr<const Format> format, std::vector<std::string> paths,
    const Progress& progress, const ReaderOptions& options = {}, const FormatInfo* info = nullptr);
  /// Of exactly these files.
  Timeline(std::shared_ptr<const Format> format, std::vector<FileSet> files,
    const Progress& progress, const ReaderOptions& options);

  /// One that shares the steps, for another thread.
  Timeline Clone() const;

  const Format& GetFormat() const { return *this->FileFormat; }
  const ReaderOptions& GetOptions() const { return this->Settings; }
  const std::vector<std::string>& OpenedPaths() const { return this->Paths; }
  /// It is replaced whenever the steps are listed again.
  const std::shared_ptr<const RunPlan>& GetPlan() const { return this->Plan; }
  const RunMetadata& GetMetadata() const { return this->Plan->metadata; }
  std::size_t StepCount() const { return this->Plan->steps.size(); }
  /// The first file of a step.
  std::string PathOf(std::size_t step) const { return this->Plan->PathOf(this->Plan->steps[step]); }
  /// Those of the steps, in their order.
  std::vector<FileSet> Files() const;

  /// The step as its files are now, but for files that hold only `unwanted` arrays. If a file has
  /// been given another time, the steps are listed again. If that moves the step, or a file has
  /// other steps than its signature promised, it throws.
  Frame Describe(std::size_t step, const Progress& progress, Warnings& warnings,
    const std::set<std::string>& unwanted = {});

  /// Makes the next Describe look at the files again.
  void ClearFrameCache() { this->CachedFrames.clear(); }

  /// Lists files that are new or have changed. True if the steps are others now.
  bool Refresh(const Progress& progress);
  /// The same, but from now on it counts the steps of every file, as for one that is opened alone.
  bool CountAllSteps(const Progress& progress);

private:
  using FramesBySet = std::map<std::size_t, std::shared_ptr<const FileFrames>>;

  Candidates FindFiles() const;
  std::vector<FileHeaders> ReadHeaders(const std::vector<FileSet>& sets, const Progress& progress);
  FileHeaders HeadersOf(const FileSet& files, const FileFrames& described);
  bool AreHeadersCurrent(std::size_t set, const FileSet& files) const;
  void List(Candidates candidates, const Progress& progress);
  void MakePlan(Candidates candidates, std::vector<FileHeaders> headers);
  bool IsLastStepWhole();

  void KeepCurrentFramesOf(const std::vector<ListedFrame>& frames);
  const FileFrames& DescribeSet(std::size_t set, const Progress& progress);
  void FollowRewrittenFile(std::size_t step, const Progress& progress);
  void RequireSignatureHeld(std::size_t set, const FileFrames& described);
  const Frame& CheckedFrame(
    const ListedFrame& listed, const Progress& progress, Warnings& warnings);
  std::vector<Block> BlocksOf(const std::vector<ListedFrame>& variables, const Progress& progress,
    Warnings& warnings, const std::set<std::string>& unwanted);

  std::shared_ptr<const Format> FileFormat;
  std::vector<std::string> Paths;
  ReaderOptions Settings;
  /// Set if the one path is a folder.
  const FormatInfo* FolderFormat = nullptr;
  /// The files were given as they are, and are not searched for again.
  bool HasFixedFiles = false;
  bool TrustsSignatures = true;
  std::shared_ptr<const RunPlan> Plan = std::make_shared<const RunPlan>();
  StructurePool Structures;
  /// Those of the latest step, by set.
  FramesBySet CachedFrames;
};
}

#endif
