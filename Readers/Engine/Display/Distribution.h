// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_Distribution_h
#define FieldReaders_Engine_Display_Distribution_h

#include "Model/DataSet.h"

namespace fieldreaders
{
/// How the finite values of an array, or the lengths of its vectors, are spread over all processes.
class Distribution
{
public:
  /// Blocks without the array take no part. A negative component stands for the length.
  Distribution(const std::vector<const DataSet*>& blocks, const std::string& name,
    Centering centering, const Ranks& ranks, int component = -1);

  double Least() const { return this->Ends[0]; }
  double Most() const { return this->Ends[1]; }
  /// The value below which this share of the samples lies.
  double At(double share) const;
  /// Whether the values of this sign fill a good part of the space, and are no noise round zero.
  bool HasRegionOfSign(double sign) const;
  /// Whether they count or label something. Large numbers are whole only for want of digits.
  bool AreSmallWholeNumbers() const;
  bool IsOfComponent() const { return this->Component >= 0; }

private:
  int Component;
  std::array<double, 2> Ends{};
  /// Each sample that was looked at, and the one after it.
  std::vector<std::pair<double, double>> Sorted;
};

/// A scalar itself, or the length of a vector.
double SizeAt(const DataArray& array, std::int64_t sample);
}

#endif
