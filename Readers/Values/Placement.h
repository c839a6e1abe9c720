// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Placement_h
#define FieldReaders_Values_Placement_h

#include "Model/Array.h"
#include "Values/SampleObserver.h"

namespace fieldreaders
{
/// A caller's buffer for some samples of `array`: x fastest, components adjacent.
struct Target
{
  const Array* array = nullptr;
  Selection samples;
  void* data = nullptr;
  /// If set, it is shown the values while they are still in the cache.
  SampleObserver* observer = nullptr;
};

/// Values in memory, in the order of their file.
struct Values
{
  const char* data = nullptr;
  ScalarType type = ScalarType::Float64;

  Values From(std::int64_t index) const
  {
    return { data + index * static_cast<std::int64_t>(SizeOf(type)), type };
  }
};

/// Carries one storage's values to their places in a target: it picks, permutes, flips, converts
/// and scales. Its boxes count the wanted samples along the file's axes, the fastest first.
class Placement
{
public:
  Placement(const Storage& storage, const Target& target);

  const Storage& Stored() const { return *this->From; }
  /// The samples that the file has along each axis.
  const Index3& Counts() const { return this->FileCounts; }
  /// Those of them that the target wants.
  const Selection& Wanted() const { return this->FileSamples; }
  /// The file's axis that is fastest in the target.
  int FastestInTarget() const;

  /// Whether the wanted values, as they are in `type` and in the file's order, are the target's.
  bool IsVerbatim(ScalarType type) const;
  char* AddressOf(const Index3& sample) const;
  /// Tells it of samples that were put straight at their address.
  void OnPlaced(const Box& samples) const;

  /// Places wanted samples. `values` starts with the first, and `strides` counts values.
  void PlaceBox(Values values, const Box& samples, const Index3& strides) const;
  /// Places what is wanted of `count` values, the first of which is number `first` from the
  /// storage's offset.
  void PlaceRun(Values values, std::uint64_t first, std::uint64_t count) const;
  /// The values from the storage's offset up to the last that is wanted.
  std::uint64_t ValuesWanted() const;
  /// Whether value number `index` is one of the storage's.
  bool Holds(std::uint64_t index) const;

private:
  bool IsUnchanged(ScalarType type) const;
  bool IsUnbroken(const Box& samples, const Index3& strides) const;
  void Place(Values values, const Box& samples, const Index3& strides, int firstComponent,
    int components) const;
  void PlaceSamples(
    Values values, std::int64_t begin, std::int64_t end, int firstComponent, int components) const;

  const Storage* From;
  Target To;
  Index3 FileCounts{};
  Selection FileSamples;
  /// In the target's values; negative along a flipped axis.
  Index3 Strides{};
  /// Where the first wanted sample goes.
  std::int64_t Start = 0;
};
}

#endif
