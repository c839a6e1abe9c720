// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_TrackTable_h
#define FieldReaders_Analyses_Magnetism_TrackTable_h

#include "Analyses/Magnetism/Tracks.h"

namespace fieldreaders
{
/// What the times and the lengths of a run are measured in.
struct TrackUnits
{
  TrackUnits(const Operand& run, const DataSet& frame);

  std::string timeColumn = "Time";
  /// From the run's times to those of that column.
  double timeScale = 1;
  std::string lengthUnit;
  /// Of one length in one time. It is absent if either unit is unknown.
  std::optional<double> metersPerSecond;
};

/// A row for each core and frame, track after track.
DataSet TableOfTracks(
  const std::vector<Track>& tracks, LayerAxes axes, const TrackUnits& units, const Job& job);

/// A line for each step of a track, moved to `height` along the normal. Its points are the rows of
/// `table`, and have their values.
DataSet PathsOfTracks(const std::vector<Track>& tracks, const DataSet& table, LayerAxes axes,
  double height, const Job& job);
}

#endif
