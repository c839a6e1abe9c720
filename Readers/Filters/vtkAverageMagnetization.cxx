// SPDX-License-Identifier: BSD-3-Clause
#include "vtkAverageMagnetization.h"

#include "Filters/Ranks.h"
#include "Filters/VectorSamples.h"
#include "Magnetism/Direction.h"
#include "Pipeline/DataArrays.h"
#include "Pipeline/Guard.h"

#include <vtkDataSet.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkTable.h>

using namespace fieldreaders;

namespace
{
/// Of x, y, z and the length.
std::vector<double> Sums(const VectorSamples& samples, const Progress& progress)
{
  std::vector<double> sums(4);
  for (vtkIdType i = 0; i < samples.Count(); ++i)
  {
    if (i % (1 << 16) == 0)
    {
      progress.Report(i, samples.Count());
    }
    const Vector3 vector = samples.IsOwn(i) ? samples.At(i) : Vector3{};
    for (int axis = 0; axis < 3; ++axis)
    {
      sums[axis] += vector[axis];
    }
    sums[3] += LengthOf(vector);
  }
  return sums;
}
}

vtkStandardNewMacro(vtkAverageMagnetization);

int vtkAverageMagnetization::FillInputPortInformation(int /*port*/, vtkInformation* information)
{
  information->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  return 1;
}

int vtkAverageMagnetization::RequestUpdateExtent(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  AskForAllWithGhosts(inputs[0]->GetInformationObject(0), outputs->GetInformationObject(0));
  return 1;
}

int vtkAverageMagnetization::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  const VectorSamples samples(this, vtkDataSet::GetData(inputs[0]));
  std::vector<double> sums(4);
  const Outcome outcome = samples.Problem().empty()
    ? Guard("", [&] { sums = Sums(samples, ProgressOf(this)); })
    : Outcome{ false, samples.Problem() };
  const Ranks ranks(outputs->GetInformationObject(0));
  sums = ranks.Sum(sums);
  if (ranks.AnyFailed(outcome))
  {
    return Conclude(this, outcome);
  }
  for (int axis = 0; axis < 3; ++axis)
  {
    const DataArrayPtr column =
      NewArray(ScalarType::Float64, 1, ranks.IsFirst() ? 1 : 0, Message('m', "xyz"[axis]));
    column->Fill(sums[axis] / sums[3]);
    vtkTable::GetData(outputs)->AddColumn(column);
  }
  return 1;
}
