// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Numerics/VectorSamples.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
bool HasDirectionsOf(const DataArray& units, const DataArray& vectors)
{
  for (std::int64_t sample = 0; sample < units.count; ++sample)
  {
    if (LengthOf(Difference(units.VectorAt(sample), Normalized(vectors.VectorAt(sample)))) > 1e-6)
    {
      return false;
    }
  }
  return true;
}

/// A reader makes its unit vectors the active ones, but the average is weighted by the lengths of
/// those that they came from.
VectorSamples WeightedSamples(const DataSet& data, Options options)
{
  VectorSamples chosen(data, options);
  if (!options.Text("Vectors").empty() || chosen.GetArray().name != derived::UnitVector)
  {
    return chosen;
  }
  for (const DataArray& array : data.On(chosen.GetCentering()).arrays)
  {
    if (array.name == derived::UnitVector ||
      (array.width == 3 && HasDirectionsOf(chosen.GetArray(), array)))
    {
      options.SetFromText("Vectors", array.name);
      options.Set(options::PrefersCells, { chosen.GetCentering() == Centering::Cell ? 1.0 : 0.0 });
      break;
    }
  }
  return { data, options };
}

DataSet Average(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  std::vector<double> sums(4); // Of x, y, z and the length.
  job.ranks.ShareErrors(
    [&]
    {
      const VectorSamples samples = WeightedSamples(inputs.front().data, options);
      const std::vector<double> shares = samples.Shares();
      for (std::int64_t i = 0; i < samples.Count(); ++i)
      {
        if (i % (1 << 16) == 0)
        {
          job.progress.Report(i, samples.Count());
        }
        const Vector3 vector = shares[i] > 0 ? Moved({}, samples.At(i), shares[i]) : Vector3{};
        for (int axis = 0; axis < 3; ++axis)
        {
          sums[axis] += vector[axis];
        }
        sums[3] += LengthOf(vector);
      }
    });
  sums = job.ranks.Sum(sums);

  DataSet table;
  table.kind = MeshKind::Table;
  for (int axis = 0; axis < 3; ++axis)
  {
    std::vector<double> column;
    if (job.ranks.index == 0)
    {
      column.push_back(sums[axis] / sums[3]);
    }
    table.points.arrays.push_back(job.NewNumbers(Message('m', "xyz"[axis]), column));
  }
  return table;
}
}

Analysis AverageMagnetization()
{
  Analysis analysis{ "AverageMagnetization", { "Input" }, VectorSamples::WithOptions(),
    Analysis::Output::Table, Average };
  analysis.needsGhosts = true;
  analysis.help =
    "One row with 'mx', 'my' and 'mz': the sum of the vectors over the sum of their lengths.";
  return analysis;
}
}
