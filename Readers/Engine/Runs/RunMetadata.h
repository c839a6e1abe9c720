// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_RunMetadata_h
#define FieldReaders_Engine_Runs_RunMetadata_h

#include "Engine/Runs/Merging.h"

namespace fieldreaders
{
struct AvailableArray : ArrayInfo
{
  bool holdsTexts = false;
  /// Unless the user says otherwise.
  bool isOn = true;
};

/// What can be said of all steps before any is read.
struct RunMetadata
{
  /// Rising; empty for a lone frame that has no time.
  std::vector<double> times;
  bool timesAreIndices = false;
  /// One of `timeunits`, or null if the unit is unknown.
  const char* timeUnit = nullptr;
  MeshKind kind = MeshKind::Image;
  /// Of the first step that can be read, if there is one. It has no values.
  std::optional<Block> firstBlock;
  /// All steps have that block's grid, and on an image one type of point scalars.
  bool isSteady = true;
  std::size_t mostBlocks = 1;
  /// The most samples along each axis of any lattice.
  Index3 sampleCounts{};
  /// The files' own arrays, in order of first appearance.
  std::vector<AvailableArray> arrays;
};

/// All but the times.
RunMetadata MetadataOf(
  const std::vector<StepFrames>& steps, const std::vector<FileSet>& sets, bool joinsBoxes);
}

#endif
