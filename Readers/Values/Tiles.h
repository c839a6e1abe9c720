// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Tiles_h
#define FieldReaders_Values_Tiles_h

#include "Core/Progress.h"
#include "Values/Placement.h"

#include <functional>
#include <vector>

namespace fieldreaders
{
/// Values that can be had from any sample on, without those before it.
struct SampleSupply
{
  ScalarType type = ScalarType::Float64;
  /// Otherwise one thread asks, in the order of the file.
  bool isRandomAccess = true;
  /// Fills a buffer with `count` values, from the start of a sample.
  std::function<void(std::int64_t sample, std::int64_t count, char* buffer)> fill;
};

/// One of the storages whose values are interleaved in a supply.
struct Lane
{
  Placement placement;
  /// Where its values start within each sample.
  std::int64_t first = 0;
};

/// Fetches the wanted samples, and no others, in tiles that fit the cache.
/// The lanes have the same stride and want the same samples.
void PlaceTiles(
  const SampleSupply& supply, const std::vector<Lane>& lanes, const Progress& progress);
}

#endif
