// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/Layers.h"

#include "Engine/Display/Distribution.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
/// It looks at some thousands of samples of each layer. The step is a prime, since another could
/// fall in step with the rows.
void MarkFilledLayers(
  const DataSet& image, const PlacedArray& placed, int axis, std::vector<double>& filled)
{
  const Box indices = image.Indices(placed.centering);
  const DataSetAttributes& samples = image.On(placed.centering);
  const DataArray& array = placed.array;
  const bool isWheel = derived::IsColor(array.name);
  const auto holdsSomething = [&](std::int64_t sample)
  {
    if (samples.Has(sample, flags::Hidden(placed.centering)))
    {
      return false;
    }
    // The wheel gives an empty sample its middle gray.
    return isWheel
      ? array.At(sample, 0) != 127 || array.At(sample, 1) != 127 || array.At(sample, 2) != 127
      : std::abs(SizeAt(array, sample)) > 0;
  };
  Index3 layerCounts = indices.Lengths();
  layerCounts[axis] = 1;
  const auto perLayer = static_cast<std::int64_t>(Product(layerCounts));
  const std::int64_t step = perLayer < 20000 ? 1 : 211;
  for (std::int64_t layer = 0; layer < indices.Length(axis); ++layer)
  {
    double& isFilled = filled[indices.begin[axis] + layer];
    for (std::int64_t place = 0; place < perLayer && isFilled == 0; place += step)
    {
      Index3 index = IndexAt(place, layerCounts);
      index[axis] = layer;
      isFilled = holdsSomething(FlatIndex(index, indices.Lengths())) ? 1 : 0;
    }
  }
}
}

std::optional<int> StackAxis(const Index3& samples)
{
  constexpr std::int64_t mostLayers = 16;
  for (int axis = 2; axis >= 0; --axis)
  {
    const std::int64_t width = std::min(samples[(axis + 1) % 3], samples[(axis + 2) % 3]);
    if (samples[axis] > 1 && samples[axis] <= mostLayers && width >= 4 * samples[axis])
    {
      return axis;
    }
  }
  return std::nullopt;
}

bool NeedsTexture(const Index3& samples, Centering centering)
{
  constexpr std::uint64_t manyCells = 1U << 16U;
  const std::optional<int> across = StackAxis(samples);
  if (across)
  {
    return centering == Centering::Point || Product(samples) / samples[*across] >= manyCells;
  }
  return centering == Centering::Cell && Product(samples) >= manyCells &&
    std::count(samples.begin(), samples.end(), 1) == 1;
}

Layers::Layers(
  const DataSet& image, const std::optional<PlacedArray>& array, int axis, const Ranks& ranks)
{
  const Box whole = ranks.Join(array ? image.Indices(array->centering) : Box());
  this->Count = whole.Length(axis);
  this->AreColors = array && derived::IsColor(array->array.name);
  this->Filled.resize(this->Count);
  this->Hidden.resize(this->Count);
  this->Visible.resize(this->Count);
  if (array && this->Count > 0)
  {
    DataSet piece = image;
    piece.extent = { Offset(image.extent.begin, whole.begin),
      Offset(image.extent.end, whole.begin) };
    MarkFilledLayers(piece, *array, axis, this->Filled);
    const Box cells = piece.Indices(Centering::Cell);
    if (image.cells.flags)
    {
      const auto* flag = image.cells.flags.Values<std::uint8_t>();
      ForEachIndex(cells,
        [&](const Index3& index)
        { ((*flag++ & flags::HiddenCell) != 0 ? this->Hidden : this->Visible)[index[axis]] = 1; });
    }
    else
    {
      std::fill_n(this->Visible.begin() + cells.begin[axis], cells.Length(axis), 1);
    }
  }
  this->Filled = ranks.Max(this->Filled);
  this->Hidden = ranks.Max(this->Hidden);
  this->Visible = ranks.Max(this->Visible);
}

std::int64_t Layers::Usual() const
{
  return this->NearestFilled(this->AreColors ? this->Count - 1 : (this->Count - 1) / 2);
}

std::int64_t Layers::NearestFilled(std::int64_t layer) const
{
  for (std::int64_t distance = 0; distance < this->Count; ++distance)
  {
    for (const std::int64_t other : { layer + distance, layer - distance })
    {
      if (other >= 0 && other < this->Count && this->Filled[other] != 0)
      {
        return other;
      }
    }
  }
  return layer;
}

bool Layers::HasHiddenCells(std::int64_t layer) const
{
  return layer >= 0 && layer < this->Count && this->Hidden[layer] != 0;
}

bool Layers::HasVisibleCells() const
{
  return std::count(this->Visible.begin(), this->Visible.end(), 1) > 0;
}
}
