// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Molecules/Molecule.h"
#include "Model/Vectors.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
/// Interpolates the point values of a piece of an image or a rectilinear grid.
class MapSampler
{
public:
  explicit MapSampler(const DataSet& map)
    : Counts(map.extent.Lengths())
  {
    if (map.Count(Centering::Point) == 0)
    {
      return;
    }
    const auto isScalars = [](const DataArray& array) { return array.width == 1 && !array.texts; };
    for (const DataArray& array : map.points.arrays)
    {
      this->Values = isScalars(array) && (!this->Values || array.use == ArrayUse::Scalars)
        ? array
        : this->Values;
    }
    const bool isAlongAxes = map.kind == MeshKind::RectilinearGrid ||
      (map.kind == MeshKind::Image && map.direction == DataSet().direction);
    if (!isAlongAxes || !this->Values)
    {
      throw UsageError("expected a Potential with scalars on the points of an image or a "
                       "rectilinear grid, found another; Resample To Image makes one");
    }
    for (int axis = 0; axis < 3; ++axis)
    {
      for (Index3 index{}; index[axis] < this->Counts[axis]; ++index[axis])
      {
        this->Axes[axis].push_back(map.PointAt(FlatIndex(index, this->Counts))[axis]);
      }
    }
  }

  /// Absent if the piece is empty.
  const DataArray& GetArray() const { return this->Values; }

  /// Nothing outside the piece.
  std::optional<double> At(const Vector3& place) const
  {
    Index3 first{};
    Vector3 share{};
    for (int axis = 0; axis < 3; ++axis)
    {
      const std::vector<double>& ticks = this->Axes[axis];
      if (ticks.size() < 2 || !(place[axis] >= ticks.front() && place[axis] <= ticks.back()))
      {
        return std::nullopt;
      }
      first[axis] =
        std::upper_bound(ticks.begin(), ticks.end() - 1, place[axis]) - ticks.begin() - 1;
      share[axis] =
        (place[axis] - ticks[first[axis]]) / (ticks[first[axis] + 1] - ticks[first[axis]]);
    }
    double sum = 0;
    ForEachIndex(Box::Of({ 2, 2, 2 }),
      [&](const Index3& corner)
      {
        double weight = 1;
        for (int axis = 0; axis < 3; ++axis)
        {
          weight *= corner[axis] != 0 ? share[axis] : 1 - share[axis];
        }
        sum += weight *
          this->Values.At(FlatIndex(first, this->Counts) + FlatIndex(corner, this->Counts));
      });
    return sum;
  }

private:
  Index3 Counts;
  DataArray Values;
  std::array<std::vector<double>, 3> Axes;
};

DataSet VerticesOf(const DataSet& atoms, const Job& job)
{
  DataSet vertices;
  vertices.kind = MeshKind::Surface;
  if (atoms.positions)
  {
    vertices.positions = atoms.positions;
    vertices.points = atoms.points;
    SetVertices(vertices, job);
  }
  return vertices;
}

/// Each process looks up all places in its own piece of the map.
std::vector<double> SampleOnAllRanks(
  const MapSampler& sampler, const std::vector<double>& ownPlaces, const Ranks& ranks)
{
  std::vector<double> values;
  const std::vector<std::vector<double>> all = ranks.Gather(ownPlaces);
  for (int rank = 0; rank < ranks.count; ++rank)
  {
    const std::vector<double>& places = all[rank];
    std::vector<double> sumsAndCounts(places.size() / 3 * 2);
    for (std::size_t i = 0; 3 * i < places.size(); ++i)
    {
      const std::optional<double> value =
        sampler.At({ places[3 * i], places[3 * i + 1], places[3 * i + 2] });
      sumsAndCounts[2 * i] = value.value_or(0);
      sumsAndCounts[2 * i + 1] = value ? 1 : 0;
    }
    sumsAndCounts = ranks.Sum(std::move(sumsAndCounts));
    for (std::size_t i = 0; rank == ranks.index && i < sumsAndCounts.size(); i += 2)
    {
      values.push_back(sumsAndCounts[i + 1] > 0 ? sumsAndCounts[i] / sumsAndCounts[i + 1] : NAN);
    }
  }
  return values;
}

DataSet SampleMap(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet& atoms = inputs[0].data;
  const bool isOnAtoms = options.IsOn("On");
  RequireWholeMolecule(atoms, job.ranks);
  std::optional<MapSampler> sampler;
  DataSet result;
  job.ranks.ShareErrors(
    [&]
    {
      sampler.emplace(inputs[1].data);
      result = isOnAtoms ? VerticesOf(atoms, job)
                         : SurfaceOfMolecule(atoms, SurfaceKind::Excluded, options, job);
      if (result.positions && !sampler->GetArray())
      {
        throw UsageError("expected a Potential, found an empty data set");
      }
    });

  const DataArray* normals = isOnAtoms ? nullptr : FindArray(result.points.arrays, "Normals");
  const double offset = options.Number("Offset");
  std::vector<double> places;
  for (std::int64_t point = 0; point < result.positions.count; ++point)
  {
    const Vector3 place = Moved(
      result.PointAt(point), normals != nullptr ? normals->VectorAt(point) : Vector3{}, offset);
    places.insert(places.end(), place.begin(), place.end());
  }
  const std::vector<double> values = SampleOnAllRanks(*sampler, places, job.ranks);
  if (!result.positions)
  {
    return result;
  }
  if (const auto missed =
        std::count_if(values.begin(), values.end(), [](double value) { return std::isnan(value); }))
  {
    job.warnings->Add("",
      Message("the map does not reach ", missed, " of the ", values.size(),
        isOnAtoms ? " atoms" : " points of the surface", "; their value is NaN"));
  }

  std::vector<DataArray>& arrays = result.points.arrays;
  const std::string& name = sampler->GetArray().name;
  arrays.erase(std::remove_if(arrays.begin(), arrays.end(),
                 [&](const DataArray& array) { return array.name == name; }),
    arrays.end());
  for (DataArray& array : arrays)
  {
    array.use = array.use == ArrayUse::Scalars ? ArrayUse::None : array.use;
  }
  result.points.Add(job.NewNumbers(name, values));
  arrays.back().unit = sampler->GetArray().unit;
  return result;
}
}

Analysis MolecularPotential()
{
  const OptionTable own{ Option::Choice(
                           "On", { "Surface", "Atoms" }, "Where the potential is taken."),
    Option::Number(
      "Offset", 1.4, "How far outside the surface the potential is taken, in angstroms.") };
  return { "MolecularPotential", { "Input", "Potential" }, WithSurfaceOptions(own),
    Analysis::Output::Surface, SampleMap };
}
}
