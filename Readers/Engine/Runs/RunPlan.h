// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_RunPlan_h
#define FieldReaders_Engine_Runs_RunPlan_h

#include "Core/IO/Source.h"
#include "Engine/Runs/Candidates.h"
#include "Engine/Runs/FileFrames.h"
#include "Engine/Runs/RunMetadata.h"
#include "Engine/Runs/RunReport.h"
#include "Engine/Runs/SavedStates.h"

namespace fieldreaders
{
/// What the headers of one set of files say.
struct FileHeaders
{
  std::vector<ListedFrame> frames;
  /// The files as they were.
  std::vector<SourcePtr> sources;
  bool trustedSignature = false;
  /// These two are of its first frame.
  std::string title;
  SavedState state;
  /// If set, it spares parsing the file again for as long as that is unchanged.
  std::shared_ptr<const FileFrames> described = nullptr;
};

/// How some files make a run. It does not change once it is made, so threads can share it.
struct RunPlan
{
  Candidates candidates;
  /// One for each set of the candidates.
  std::vector<FileHeaders> headers;
  std::vector<StepFrames> steps;
  /// The sets whose one array is named after their file.
  std::map<std::size_t, std::string> arrayNames;
  RunMetadata metadata;
  std::vector<LeftOutFile> leftOut;
  Warnings doubts;

  const std::string& PathOf(std::size_t set) const { return candidates.sets[set].paths.front(); }
  const std::string& PathOf(const StepFrames& step) const { return PathOf(step[0][0].set); }
};

/// Makes steps of those candidates that belong together, in the order in which they are played.
/// `opened` are the paths that the user gave.
void ArrangeSteps(RunPlan& plan, const Format& format, const std::vector<std::string>& opened);

/// Gives the steps their times and their metadata.
void FinishPlan(RunPlan& plan, const RunConventions& conventions, bool joinsBoxes);
}

#endif
