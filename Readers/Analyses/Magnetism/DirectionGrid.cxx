// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/DirectionGrid.h"

#include "Core/System/Memory.h"
#include "Core/System/Processor.h"

#include <limits>

namespace fieldreaders
{
namespace
{
/// Gives how many of the vectors are not finite.
std::int64_t Normalize(double* x, double* y, double* z, std::int64_t count)
{
  std::int64_t notFinite = 0;
  for (std::int64_t i = 0; i < count; ++i)
  {
    const double square = x[i] * x[i] + y[i] * y[i] + z[i] * z[i];
    const double scale = 1 / std::sqrt(square + std::numeric_limits<double>::min());
    x[i] *= scale;
    y[i] *= scale;
    z[i] *= scale;
    notFinite += square <= std::numeric_limits<double>::max() ? 0 : 1;
  }
  return notFinite;
}

FIELDREADERS_AVX2 std::int64_t NormalizeWide(double* x, double* y, double* z, std::int64_t count)
{
  return Normalize(x, y, z, count);
}

/// Takes `count` samples from `first` on, `step` apart. Hidden ones become zero.
void CopyRow(const VectorSamples& vectors, std::int64_t first, std::int64_t step,
  std::int64_t count, const std::array<double*, 3>& to)
{
  vectors.GetArray().Visit(
    [&](const auto* values)
    {
      for (std::int64_t i = 0; i < count; ++i)
      {
        const auto* from = values + 3 * (first + i * step);
        to[0][i] = static_cast<double>(from[0]);
        to[1][i] = static_cast<double>(from[1]);
        to[2][i] = static_cast<double>(from[2]);
      }
    });
  for (std::int64_t i = 0; vectors.MayHide() && i < count; ++i)
  {
    if (vectors.IsHidden(first + i * step))
    {
      to[0][i] = to[1][i] = to[2][i] = 0;
    }
  }
}
}

Option LayerAxes::NormalOption()
{
  return Option::Choice("Normal", { "X", "Y", "Z", "Automatic" },
    "The axis across the layers. Automatic takes Z, unless the grid is one cell thick along X or Y "
    "only.",
    3);
}

LayerAxes LayerAxes::Chosen(const Options& options, const Index3& counts)
{
  if (!options.Is("Normal", "Automatic"))
  {
    return { options.Integer("Normal") };
  }
  const auto thin = std::find(counts.begin(), counts.end(), 1);
  return {
    std::count(counts.begin(), counts.end(), 1) == 1 ? static_cast<int>(thin - counts.begin()) : 2
  };
}

void DirectionGrid::Load(const VectorSamples& vectors, const Box& box, LayerAxes axes)
{
  const Index3 all = vectors.Indices().Lengths();
  const Box inside = box.Intersection(Box::Of(axes.Turned(all)));
  counts = box.Lengths();
  if (box.Size() > x.capacity())
  {
    RequireMemory(SaturatingProduct(box.Size(), 3 * sizeof(double)));
  }
  for (std::vector<double>* component : { &x, &y, &z })
  {
    component->resize(box.Size());
  }
  const std::int64_t length = inside.Length(0);
  const std::int64_t step = FlatIndex(axes.TurnedBack(Index3{ 1, 0, 0 }), all);
  const auto normalize = HasAvx2() ? NormalizeWide : Normalize;
  ForEachIndex(Box::Of({ 1, counts[1], counts[2] }),
    [&](const Index3& row)
    {
      const Index3 start{ inside.begin[0], box.begin[1] + row[1], box.begin[2] + row[2] };
      const bool isInside = inside.Contains(start);
      for (std::vector<double>* component : { &x, &y, &z })
      {
        if (!isInside || length < counts[0])
        {
          std::fill_n(&(*component)[FlatIndex(row, counts)], counts[0], 0);
        }
      }
      if (!isInside)
      {
        return;
      }
      const std::int64_t at = FlatIndex(Offset(start, box.begin), counts);
      CopyRow(vectors, FlatIndex(axes.TurnedBack(start), all), step, length,
        axes.TurnedBack(std::array{ &x[at], &y[at], &z[at] }));
      if (normalize(&x[at], &y[at], &z[at], length) > 0)
      {
        throw vectors.NotFinite();
      }
    });
}
}
