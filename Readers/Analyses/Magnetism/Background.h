// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_Background_h
#define FieldReaders_Analyses_Magnetism_Background_h

#include "Analyses/Numerics/VectorSamples.h"

namespace fieldreaders
{
/// The uniform state in which a texture lies, as the surface of the body shows it.
struct Background
{
  /// The vectors are those of a whole image. Throws if the body is empty.
  explicit Background(const VectorSamples& vectors);

  /// The prevailing direction on the surface, or the axis within 5 degrees of it. It is zero if the
  /// directions there cancel.
  Vector3 direction{};
  /// The length of the mean direction on the surface: 1 if that is uniform.
  double uniformity = 0;
};
}

#endif
