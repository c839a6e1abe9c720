// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Timeline_h
#define FieldReaders_Engine_Runs_Timeline_h

#include "Engine/Runs/Description.h"
#include "Engine/Runs/RunMetadata.h"
#include "Engine/Runs/RunReport.h"

#include <set>

namespace fieldreaders
{
/// The steps of the files that a user opened. It keeps the descriptions of one step, and no file
/// open.
class Timeline
{
public:
  /// Throws if a list cannot be read. A bad frame fails only when it is asked for. A timeline that
  /// follows a run leaves out last steps that are not whole.
  Timeline(std::unique_ptr<const Format> format, std::vector<std::string> paths,
    const Progress& progress, bool followsRun = false);
  Timeline(
    std::unique_ptr<const Format> format, std::vector<FileSet> files, const Progress& progress);

  const std::vector<FileSet>& Files() const { return this->Sets; }
  RunReport Report() const;
  const Format& GetFormat() const { return *this->FileFormat; }
  std::size_t StepCount() const { return this->Steps.size(); }
  const RunMetadata& GetMetadata() const { return this->Summary; }
  /// The first file of a step.
  const std::string& PathOf(std::size_t step) const;

  /// The step as its files are now, but for files that hold only `unwanted` arrays. If a file has
  /// other steps than its signature promised, all are listed again and that is thrown.
  Frame Describe(std::size_t step, const Progress& progress, Warnings& warnings,
    const std::set<std::string>& unwanted = {});

  /// Makes the next Describe look at the files again.
  void Forget() { this->Descriptions.clear(); }

  /// Lists files that are new or have changed. True if the steps are others now.
  bool Refresh(const Progress& progress);
  /// The same, but from now on it counts the steps of every file, as for one that is opened alone.
  bool CountAllSteps(const Progress& progress);

private:
  /// What a listing has learned of one set.
  struct Listing
  {
    std::vector<ListedFrame> frames;
    std::vector<SourcePtr> sources;
    bool trustedSignature = false;
  };

  bool ListFiles(std::vector<FileSet> sets, const Progress& progress);
  /// Whether what is known of a set still holds for these files.
  bool IsListed(std::size_t set, const FileSet& files) const;
  Listing List(const FileSet& files, const Description& description);
  void PlanSteps();
  bool IsLastStepWhole();
  void KeepOnly(const StepFrames& step);
  const Description& DescriptionOf(std::size_t set, const Progress& progress);
  const Frame& FrameOf(const ListedFrame& listed, const Progress& progress, Warnings& warnings);

  std::shared_ptr<const Format> FileFormat;
  std::vector<std::string> Paths;
  bool FollowsRun;
  bool TrustsSignatures = true;
  std::vector<FileSet> Sets;
  std::vector<Listing> Listings;
  ShapePool Shapes;
  std::vector<StepFrames> Steps;
  RunMetadata Summary;
  /// For reading, by set.
  std::map<std::size_t, Description> Descriptions;
};
}

#endif
