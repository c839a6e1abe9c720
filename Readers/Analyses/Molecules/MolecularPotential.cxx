// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Molecules/Displays.h"
#include "Analyses/Molecules/MapSampler.h"
#include "Analyses/Molecules/Molecule.h"
#include "Model/Vectors.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
/// One of the meshes on which the potential is given.
struct PotentialGrid
{
  const DataSet* mesh = nullptr;
  PlacedArray scalars;
};

bool IsNumbers(const DataArray& array)
{
  return array.width == 1 && !array.texts;
}

/// The active scalars, or else the first.
PlacedArray UnnamedScalars(const DataSet& mesh)
{
  for (const bool mustBeActive : { true, false })
  {
    for (const Centering centering : { Centering::Point, Centering::Cell })
    {
      for (const DataArray& array : mesh.On(centering).arrays)
      {
        if (IsNumbers(array) && (!mustBeActive || array.use == ArrayUse::Scalars))
        {
          return { array, centering };
        }
      }
    }
  }
  throw UsageError("expected a Potential with scalars on its points or cells, found none; tick an "
                   "array on its reader");
}

PlacedArray NamedScalars(const DataSet& mesh, const std::string& name, const Options& options)
{
  const std::optional<PlacedArray> found =
    FindArray(mesh, name, options.IsOn(options::PrefersCells));
  if (!found || !IsNumbers(found->array))
  {
    throw UsageError(Message("expected the scalars ", Quoted(name),
      " on every grid of the Potential, found a grid without them; choose other Scalars, or leave "
      "that grid out"));
  }
  return *found;
}

/// The blocks that are not empty. The first decides which array is meant.
std::vector<PotentialGrid> GridsOf(const Operand& potential, const Options& options)
{
  std::vector<PotentialGrid> grids;
  std::string name = options.Text("Scalars");
  const auto add = [&](const DataSet& mesh)
  {
    if (mesh.Count(Centering::Point) > 0)
    {
      grids.push_back(
        { &mesh, name.empty() ? UnnamedScalars(mesh) : NamedScalars(mesh, name, options) });
      name = grids.back().scalars.array.name;
    }
  };
  add(potential.data);
  std::for_each(potential.otherBlocks.begin(), potential.otherBlocks.end(), add);
  return grids;
}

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

/// Each process looks up the places in its own pieces of the grids. Only one has any places.
std::vector<double> ValuesFromFinestGrids(
  const std::vector<PotentialGrid>& grids, const std::vector<double>& ownPlaces, const Job& job)
{
  std::vector<Vector3> places;
  for (const std::vector<double>& list : job.ranks.Gather(ownPlaces))
  {
    for (std::size_t i = 0; i < list.size(); i += 3)
    {
      places.push_back({ list[i], list[i + 1], list[i + 2] });
    }
  }
  std::vector<MapSample> samples(places.size());
  job.ranks.ShareErrors(
    [&]
    {
      for (std::size_t i = 0; i < grids.size(); ++i)
      {
        SampleMap(
          *grids[i].mesh, grids[i].scalars, places, job.progress.Part(i, grids.size()), samples);
      }
    });

  std::vector<double> pairs;
  for (MapSample& sample : samples)
  {
    pairs.insert(pairs.end(), { sample.value, sample.cellVolume });
    sample = {};
  }
  for (const std::vector<double>& list : job.ranks.Gather(pairs))
  {
    for (std::size_t i = 0; i < samples.size(); ++i)
    {
      samples[i].Offer({ list[2 * i], list[2 * i + 1] });
    }
  }
  std::vector<double> values(ownPlaces.size() / 3);
  for (std::size_t i = 0; i < values.size(); ++i)
  {
    values[i] = samples[i].value;
  }
  return values;
}

/// Makes the values the active scalars, with the name and the unit of the map's array.
void SetPotential(const std::vector<double>& values, const DataArray& ofMap, const Job& job,
  DataSetAttributes& points)
{
  std::vector<DataArray>& arrays = points.arrays;
  arrays.erase(std::remove_if(arrays.begin(), arrays.end(),
                 [&](const DataArray& array) { return array.name == ofMap.name; }),
    arrays.end());
  for (DataArray& array : arrays)
  {
    if (array.use == ArrayUse::Scalars)
    {
      array.use = ArrayUse::None;
    }
  }
  points.Add(job.NewNumbers(ofMap.name, values));
  arrays.back().unit = ofMap.unit;
}

DataSet PotentialOnMolecule(
  const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const DataSet& atoms = inputs[0].data;
  const bool isOnAtoms = options.Is("On", "Atoms");
  RequireWholeMolecule(atoms, job.ranks);
  std::vector<PotentialGrid> grids;
  DataSet result;
  job.ranks.ShareErrors(
    [&]
    {
      grids = GridsOf(inputs[1], options);
      result = isOnAtoms ? VerticesOf(atoms, job)
                         : SurfaceOfMolecule(atoms, SurfaceKind::Excluded, options, job.Part(0, 2));
      if (result.positions && grids.empty())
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
  const std::vector<double> values = ValuesFromFinestGrids(grids, places, job.Part(1, 2));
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
  SetPotential(values, grids.front().scalars.array, job, result.points);
  return result;
}
}

Analysis MolecularPotential()
{
  const OptionTable own{ Option::Choice(
                           "On", { "Surface", "Atoms" }, "Where the potential is taken."),
    Option::Number(
      "Offset", 1.4, "How far outside the surface the potential is taken, in angstroms.") };
  Analysis analysis{ "MolecularPotential", { "Input", "Potential" },
    options::WithArray("Scalars", "The array of the map. Automatic takes its active scalars.",
      WithSurfaceOptions(own)),
    Analysis::Output::Surface, PotentialOnMolecule };
  analysis.help =
    "Gives the solvent-excluded surface of the atoms with the values of a map just "
    "outside it, or the atoms with the values at their centers. The map may be on any "
    "mesh, or on several focusing grids, of which the finest holds.";
  analysis.display = MolecularPotentialDisplay();
  return analysis;
}
}
