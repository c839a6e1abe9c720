// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"
#include "Analyses/Magnetism/Displays.h"

#include "Analyses/Magnetism/ArrowPlaces.h"
#include "Core/System/Memory.h"
#include "Model/Vectors.h"
#include "Values/ColorWheel.h"

namespace fieldreaders
{
namespace
{
/// From -1/2 to 1/2 along x, and bold enough to be seen among hundreds.
struct ModelArrow
{
  ModelArrow()
  {
    constexpr double shaft = 0.075;
    constexpr double tip = 0.2;
    constexpr double neck = 0.05;
    AddBand({ -0.5, 0 }, { -0.5, shaft });
    AddBand({ -0.5, shaft }, { neck, shaft });
    AddBand({ neck, shaft }, { neck, tip });
    AddBand({ neck, tip }, { 0.5, 0 });
  }

  /// The surface between two circles, each given by its x and its radius.
  void AddBand(const std::array<double, 2>& from, const std::array<double, 2>& to)
  {
    constexpr int sides = 12;
    const auto first = static_cast<int>(points.size());
    for (int side = 0; side < sides; ++side)
    {
      const double y = std::cos(2 * Pi * side / sides);
      const double z = std::sin(2 * Pi * side / sides);
      for (const auto& [x, radius] : { from, to })
      {
        points.push_back({ x, radius * y, radius * z });
        normals.push_back(
          Normalized({ from[1] - to[1], (to[0] - from[0]) * y, (to[0] - from[0]) * z }));
      }
      const int own = first + 2 * side;
      const int next = first + 2 * ((side + 1) % sides);
      if (from[1] > 0)
      {
        corners.insert(corners.end(), { own, next, own + 1 });
      }
      if (to[1] > 0)
      {
        corners.insert(corners.end(), { next, next + 1, own + 1 });
      }
    }
  }

  std::vector<Vector3> points;
  std::vector<Vector3> normals;
  std::vector<int> corners;
};

void AddShapes(const ModelArrow& model, const VectorSamples& vectors, const ArrowPlaces& places,
  DataSet& arrows, const Job& job)
{
  const std::size_t count = places.samples.size();
  arrows.positions = job.NewArray(ScalarType::Float64, 3, count * model.points.size());
  DataArray normals = job.NewArray(ScalarType::Float32, 3, count * model.points.size(), "Normals");
  normals.use = ArrayUse::Normals;
  const DataArray corners = job.NewArray(ScalarType::Int64, 1, count * model.corners.size());
  auto* position = arrows.positions.Values<double>();
  auto* normal = normals.Values<float>();
  auto* corner = corners.Values<std::int64_t>();
  for (std::size_t arrow = 0; arrow < count; ++arrow)
  {
    job.progress.Report(arrow, count);
    const Vector3 direction = Normalized(vectors.At(places.samples[arrow]));
    const auto turned = [&, sides = Perpendiculars(direction)](const Vector3& v)
    { return Moved(Moved(Moved({}, direction, v[0]), sides[0], v[1]), sides[1], v[2]); };
    for (std::size_t i = 0; i < model.points.size(); ++i)
    {
      position = std::copy_n(
        Moved(places.centers[arrow], turned(model.points[i]), places.length).begin(), 3, position);
      normal = std::copy_n(turned(model.normals[i]).begin(), 3, normal);
    }
    for (const int own : model.corners)
    {
      *corner++ = static_cast<std::int64_t>(arrow * model.points.size()) + own;
    }
  }
  arrows.SetCells(CellShape::Triangle, corners, job);
  arrows.points.arrays.push_back(normals);
}

/// `samples` has the sample of each point.
void AddColors(const VectorSamples& vectors, const std::vector<std::int64_t>& samples,
  bool needsContrast, DataSet& arrows, const Job& job)
{
  const DataArray colors = job.NewArray(ScalarType::UInt8, 3, samples.size(), derived::ColorWheel);
  auto* color = colors.Values<std::uint8_t>();
  for (std::size_t point = 0; point < samples.size(); ++point, color += 3)
  {
    if (point > 0 && samples[point] == samples[point - 1])
    {
      std::copy_n(color - 3, 3, color);
    }
    else
    {
      ColorByDirection(vectors.At(samples[point]).data(), 1, color);
    }
  }
  arrows.points.arrays.push_back(colors);
  if (needsContrast)
  {
    const DataArray contrast = arrows.points.arrays.emplace_back(
      job.NewArray(ScalarType::UInt8, 3, samples.size(), derived::Contrast));
    for (std::int64_t point = 0; point < contrast.count; ++point)
    {
      const bool isDark = Dot(colors.VectorAt(point), { 0.3, 0.59, 0.11 }) < 110;
      std::fill_n(contrast.Values<std::uint8_t>() + 3 * point, 3, isDark ? 255 : 30);
    }
  }
}

DataSet DrawArrows(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet& data = inputs.front().data;
  std::optional<VectorSamples> vectors;
  job.ranks.ShareErrors([&] { vectors.emplace(data, options); });
  const ArrowPlaces places =
    PlaceArrows(data, *vectors, options.Integer("ArrowsAlongLongestAxis"), job.ranks);
  DataSet arrows;
  arrows.kind = MeshKind::Surface;
  if (vectors->Count() == 0)
  {
    return arrows;
  }

  const ModelArrow model;
  constexpr std::uint64_t bytesPerPoint = 128;
  RequireMemory(places.samples.size() * model.points.size() * bytesPerPoint);
  std::vector<std::int64_t> samples;
  for (const std::int64_t sample : places.samples)
  {
    samples.insert(samples.end(), model.points.size(), sample);
  }
  for (const DataArray& array : data.On(vectors->GetCentering()).arrays)
  {
    if (!derived::IsColor(array.name) && array.use != ArrayUse::Normals && array.name != "Normals")
    {
      arrows.points.arrays.push_back(job.Pick(array, samples));
    }
  }
  AddColors(*vectors, samples, places.areOnSurface, arrows, job);
  AddShapes(model, *vectors, places, arrows, job);
  return arrows;
}
}

Analysis VectorArrows()
{
  Analysis analysis{ "VectorArrows", { "Input" },
    VectorSamples::WithOptions({ Option::Integers("ArrowsAlongLongestAxis", { 25 }, 1,
      "About how many arrows stand along the longest axis.") }),
    Analysis::Output::Surface, DrawArrows };
  analysis.needsGhosts = true;
  analysis.worksByBlock = true;
  analysis.help =
    "Evenly spread arrows of one length that show the directions of the vectors, as triangles.";
  analysis.display = VectorArrowsDisplay();
  return analysis;
}
}
