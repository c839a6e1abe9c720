// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/ImageArrays.h"

#include "Engine/Writing/Gathering.h"
#include "Engine/Writing/SavedArray.h"

#include <cmath>

namespace fieldreaders
{
namespace
{
void RequireUprightImage(const DataSet& data)
{
  if (data.kind == MeshKind::Table)
  {
    throw UsageError("expected an image, found a table; save it as CSV, or use Table To Points and "
                     "Resample To Image");
  }
  const auto isPositive = [](double step) { return step > 0 && std::isfinite(step); };
  if (data.kind != MeshKind::Image || data.direction != DataSet().direction ||
    !std::all_of(data.spacing.begin(), data.spacing.end(), isPositive))
  {
    throw UsageError(Message("expected an image whose axes are x, y and z, found ",
      data.kind == MeshKind::Image ? "one that is turned or mirrored" : "another kind of mesh",
      "; Resample To Image makes one"));
  }
}

ImageArray ImageArrayOfPiece(const DataSet& data, const PlacedArray& chosen)
{
  const Box indices = data.Indices(chosen.centering);
  ImageArray image{ indices.Lengths(), {}, data.spacing, chosen.array, std::nullopt,
    chosen.centering, data };
  for (int axis = 0; axis < 3; ++axis)
  {
    const bool isCentered = chosen.centering == Centering::Cell && data.extent.Length(axis) > 1;
    image.first[axis] = data.origin[axis] +
      data.spacing[axis] * (static_cast<double>(indices.begin[axis]) + (isCentered ? 0.5 : 0));
  }
  return image;
}
}

std::optional<ImageArray> ImageArrayOf(const DataSet& frame, const Operand& input,
  const WriterInfo& writer, const Options& options, const Job& job)
{
  const bool hasPoints = frame.Count(Centering::Point) > 0;
  const bool isAllEmpty = job.ranks.Sum({ hasPoints ? 1.0 : 0.0 }).front() == 0;
  std::optional<ImageArray> piece;
  Box own;
  job.ranks.ShareErrors(
    [&]
    {
      if (isAllEmpty && job.ranks.index == 0)
      {
        throw UsageError("expected an image, found no data");
      }
      if (hasPoints)
      {
        RequireUprightImage(frame);
        const PlacedArray chosen = ChooseSavedArray(frame, input, writer, options);
        piece = ImageArrayOfPiece(frame, chosen);
        own = frame.Indices(chosen.centering);
      }
    });
  return job.ranks.count == 1 ? piece : GatherImage(piece, own, job);
}
}
