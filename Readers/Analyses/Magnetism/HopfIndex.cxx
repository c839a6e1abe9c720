// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Magnetism/Background.h"
#include "Analyses/Magnetism/SolidAngles.h"
#include "Analyses/Magnetism/WholeImage.h"
#include "Analyses/Numerics/Helicity.h"
#include "Core/System/Threads.h"
#include "Engine/Display/Picture.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
void FillEmptyWith(const Vector3& direction, DirectionGrid& grid)
{
  for (std::int64_t i = 0; i < static_cast<std::int64_t>(grid.x.size()); ++i)
  {
    if (!grid.IsFilled(i))
    {
      grid.x[i] = direction[0];
      grid.y[i] = direction[1];
      grid.z[i] = direction[2];
    }
  }
}

/// The solid angle of each square of four samples, over 4 pi. The samples are wrapped in the
/// background, so the field's first index lies before the image's.
FaceFluxes EmergentField(
  const VectorSamples& vectors, const Vector3& background, const Progress& progress)
{
  const Index3 counts = Offset(vectors.Indices().Lengths(), { -1, -1, -1 });
  FaceFluxes field(counts);
  const int threads = ThreadsFor(128 * Product(counts));
  std::vector<DirectionGrid> grids(threads);
  ParallelFor(counts[2], 1, threads, progress,
    [&](std::int64_t k, std::int64_t /*end*/, int thread)
    {
      DirectionGrid& grid = grids[thread];
      grid.Load(vectors, { { -1, -1, k - 1 }, { counts[0], counts[1], k + 1 } });
      FillEmptyWith(background, grid);
      const Index3 steps{ 1, grid.counts[0], grid.counts[0] * grid.counts[1] };
      std::vector<double> angles(counts[0]);
      for (std::int64_t j = 0; j < counts[1]; ++j)
      {
        for (int axis = 0; axis < 3; ++axis)
        {
          const std::int64_t first = j * steps[1];
          const std::int64_t u = steps[(axis + 1) % 3];
          const std::int64_t v = steps[(axis + 2) % 3];
          std::fill(angles.begin(), angles.end(), 0);
          AddSolidAngles(grid, { first, first + u, first + u + v }, counts[0], angles.data());
          AddSolidAngles(grid, { first, first + u + v, first + v }, counts[0], angles.data());
          std::transform(angles.begin(), angles.end(),
            &field.across[axis][FlatIndex({ 0, j, k }, field.counts)],
            [](double angle) { return static_cast<float>(angle / (4 * Pi)); });
        }
      }
    });
  return field;
}

double HopfIndexOf(const DataSet& image, const Options& options, const Job& job)
{
  const VectorSamples vectors(image, options);
  RequireVolume(vectors, "for a film, use Skyrmion Number");
  const Background background(vectors);
  const FaceFluxes field = EmergentField(vectors,
    background.direction == Vector3{} ? Vector3{ 0, 0, 1 } : background.direction,
    job.progress.Part(0, 2));
  const std::int64_t singularities = field.CountSources();
  if (background.uniformity < 0.3)
  {
    job.warnings->Add("",
      "the magnetization on the boundary is far from uniform, so the Hopf index has no meaning; it "
      "needs a texture that lies within a uniform background");
  }
  else if (singularities > 0)
  {
    job.warnings->Add("",
      Message("the boundary is not uniform, or the body holds Bloch points: the texture ends in ",
        singularities, " places, so its Hopf index has no meaning"));
  }
  return -Handedness(image) * field.Helicity(job.progress.Part(1, 2));
}

DataSet FindHopfIndex(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet image = WholeImage(inputs.front().data, options, job);
  std::vector<double> own;
  job.ranks.ShareErrors(
    [&]
    {
      if (image.Count(Centering::Point) > 0)
      {
        own.push_back(HopfIndexOf(image, options, job));
      }
    });
  const std::vector<double> index = job.ranks.Max(own);
  DataSet result;
  if (!index.empty())
  {
    result.fieldData.push_back(job.NewNumbers("Hopf index", index));
    result.caption = "Hopf index = " + Rounded(std::round(index.front() * 1000) / 1000 + 0.0);
  }
  return result;
}

/// The output is a copy of the body, which would hide any contour within it.
void ShowBodyFaintly(const DataSet& output, Picture& picture)
{
  if (output.kind == MeshKind::Image)
  {
    picture["representation"]["Opacity"] = 0.15;
  }
}
}

Analysis HopfIndex()
{
  Analysis analysis{ "HopfIndex", { "Input" }, VectorSamples::WithOptions(),
    Analysis::Output::AddedArrays, FindHopfIndex };
  analysis.hasCaption = true;
  analysis.help =
    "The Hopf index of a texture in a uniform background, as the field array 'Hopf index'.";
  analysis.display.adjust = ShowBodyFaintly;
  analysis.display.seriesOverTime = { "Hopf index" };
  return analysis;
}
}
