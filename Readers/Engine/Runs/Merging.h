// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_Merging_h
#define FieldReaders_Engine_Runs_Merging_h

#include "Engine/Runs/Structure.h"
#include "Model/Format.h"

namespace fieldreaders
{
/// What opening has learned of one frame.
struct ListedFrame
{
  std::size_t set = 0;
  /// Within the set.
  std::size_t index = 0;
  std::optional<double> time;
  /// Null if it cannot be read.
  StructurePtr structure;
};

/// The frames of one step. Those of one inner list give arrays to the same meshes.
using StepFrames = std::vector<std::vector<ListedFrame>>;

/// Frames of one time are one step if they add variables to the same mesh or, where the format has
/// a file for each process, fill adjoining boxes. The steps keep the order of their first frames.
std::vector<StepFrames> MergeIntoSteps(
  const std::vector<ListedFrame>& frames, const std::vector<FileSet>& sets, bool hasFilePerProcess);

/// The frames of all the inner lists.
std::vector<ListedFrame> FramesOf(const StepFrames& step);

/// Adds the arrays of `more` to the same blocks in `blocks`.
void AddVariables(std::vector<Block>& blocks, std::vector<Block> more);

/// Makes one block of the boxes of a step's processes, if they tile a grid.
void JoinBoxes(std::vector<Block>& blocks);
}

#endif
