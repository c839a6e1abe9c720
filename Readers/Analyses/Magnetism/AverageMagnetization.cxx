// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Numerics/VectorSamples.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
DataSet Average(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  std::vector<double> sums(4); // Of x, y, z and the length.
  job.ranks.ShareErrors(
    [&]
    {
      const VectorSamples samples(inputs.front().data, options);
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
    table.points.arrays.push_back(job.NewNumbers(
      Message('m', "xyz"[axis]), std::vector(job.ranks.index == 0 ? 1 : 0, sums[axis] / sums[3])));
  }
  return table;
}
}

Analysis AverageMagnetization()
{
  Analysis analysis{ "AverageMagnetization", { "Input" }, VectorSamples::WithOptions(),
    Analysis::Output::Table, Average };
  analysis.needsGhosts = true;
  return analysis;
}
}
