// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Filters_DerivedArrays_h
#define FieldReaders_Filters_DerivedArrays_h

#include "Pipeline/DataArrays.h"

namespace fieldreaders
{
namespace derived
{
constexpr const char* ColorWheel = "Color wheel";
constexpr const char* UnitVector = "m";
constexpr const char* InPlaneAngle = "In-plane angle";
constexpr const char* PolarAngle = "Polar angle";
constexpr std::array<const char*, 4> Names{ ColorWheel, UnitVector, InPlaneAngle, PolarAngle };
}

/// What to work out from a magnetization.
struct Derivation
{
  /// An array of three floats or doubles.
  std::string magnetization;
  Centering centering = Centering::Cell;
  /// Some of derived::Names.
  std::vector<std::string> wanted;
  /// Samples are hidden where one of these arrays is zero.
  std::vector<std::string> hideWhereZero;
};

void Derive(vtkDataSet* data, const Derivation& derivation, const Progress& progress);
}

#endif
