// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_OrderEvidence_h
#define FieldReaders_Formats_AVS_OrderEvidence_h

#include "Core/System/ByteOrder.h"
#include "Model/ScalarType.h"

#include <array>
#include <limits>
#include <optional>
#include <unordered_set>

namespace fieldreaders::avs
{
/// By how many bits some values are shorter to describe as little-endian than as big-endian.
/// Real data is smooth, round or of moderate size, and is none of these with its bytes swapped.
struct Evidence
{
  void Add(double bits);
  void Add(const Evidence& other);

  /// The margin is wide, and is no chance sum of small ones.
  bool IsClear() const;
  ByteOrder Order() const { return sum < 0 ? ByteOrder::Big : ByteOrder::Little; }

  double sum = 0;
  double sumOfSizes = 0;
  double sumOfSquares = 0;
  /// The distinct values that differ with the order.
  int count = 0;
};

/// Weighs the values of one component or coordinate.
class OrderWitness
{
public:
  explicit OrderWitness(ScalarType type)
    : Type(type)
  {
  }

  /// `bits` are the value's bytes, read as a little-endian integer.
  void Add(std::uint64_t bits);
  bool HasHeardEnough() const;

  ScalarType GetType() const { return this->Type; }
  const Evidence& FromValues() const { return this->Values; }
  /// From the least and the greatest value that a header states.
  Evidence FromStatedRange(const std::array<double, 2>& stated) const;
  /// Shorts that are all under 256 in one order are bytes scaled to 16 bits in the other.
  bool IsInherentlyAmbiguous() const;

private:
  /// The values as they are in one order.
  struct Reading
  {
    std::optional<std::uint64_t> previous;
    double least = std::numeric_limits<double>::infinity();
    double most = -std::numeric_limits<double>::infinity();
  };

  double Cost(std::uint64_t bits, Reading& reading) const;

  ScalarType Type;
  std::array<Reading, 2> Readings;
  std::unordered_set<std::uint64_t> Seen;
  std::uint64_t Latest = 0;
  std::uint64_t UsedBits = 0;
  Evidence Values;
};
}

#endif
