// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_Tracks_h
#define FieldReaders_Analyses_Magnetism_Tracks_h

#include "Analyses/Magnetism/Cores.h"

namespace fieldreaders
{
/// One core through consecutive frames.
struct Track
{
  /// From the sightings before and after. NaN if there is only one.
  std::vector<Vector3> Velocities() const;

  std::vector<Core> cores;
  std::vector<double> times;
};

/// Tells which core of a frame continues which of the frame before.
class Tracker
{
public:
  /// A core whose speed is not known yet may move by `firstReach`.
  void AddFrame(std::vector<Core> cores, double time, double firstReach);

  /// In the order in which they began.
  const std::vector<Track>& Tracks() const { return this->All; }

private:
  std::vector<Track> All;
  /// The numbers of those that reach the latest frame.
  std::vector<std::size_t> Open;
};
}

#endif
