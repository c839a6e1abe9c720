// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_DirectionGrid_h
#define FieldReaders_Analyses_Magnetism_DirectionGrid_h

#include "Analyses/Numerics/VectorSamples.h"

#include <cmath>

namespace fieldreaders
{
/// The axes of an image, turned so that `normal` comes last. They stay right-handed.
struct LayerAxes
{
  /// The option's Automatic takes z, unless the image is a film that stands on its edge.
  static Option NormalOption();
  static LayerAxes Chosen(const Options& options, const Index3& counts);

  int ImageAxis(int turnedAxis) const { return (normal + 1 + turnedAxis) % 3; }

  template <class Triple>
  Triple Turned(const Triple& triple) const
  {
    return { triple[ImageAxis(0)], triple[ImageAxis(1)], triple[ImageAxis(2)] };
  }

  template <class Triple>
  Triple TurnedBack(const Triple& triple) const
  {
    return { triple[(5 - normal) % 3], triple[(6 - normal) % 3], triple[(7 - normal) % 3] };
  }

  int normal = 2;
};

/// The unit vectors in a box of an image, with each component in an array of its own, as vector
/// instructions want them. They are zero where the image is empty, and beyond its edges.
struct DirectionGrid
{
  /// `box` counts from the image's first sample. Both it and the components follow `axes`. Throws
  /// if a vector is not finite.
  void Load(const VectorSamples& vectors, const Box& box, LayerAxes axes = {});

  Vector3 At(std::int64_t sample) const { return { x[sample], y[sample], z[sample] }; }
  bool IsFilled(std::int64_t sample) const
  {
    return std::abs(x[sample]) + std::abs(y[sample]) + std::abs(z[sample]) > 0;
  }

  Index3 counts{};
  std::vector<double> x;
  std::vector<double> y;
  std::vector<double> z;
};
}

#endif
