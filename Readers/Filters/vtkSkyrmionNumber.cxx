// SPDX-License-Identifier: BSD-3-Clause
#include "vtkSkyrmionNumber.h"

#include "Filters/Ranks.h"
#include "Filters/VectorSamples.h"
#include "Magnetism/Direction.h"
#include "Magnetism/TopologicalCharge.h"
#include "Pipeline/DataArrays.h"
#include "Pipeline/Guard.h"

#include <vtkDataSetAttributes.h>
#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>

using namespace fieldreaders;

namespace
{
/// Adds the density to `image`, and gives the charge of this piece in each of its layers.
std::vector<double> ChargesOfLayers(
  const VectorSamples& samples, int normal, vtkImageData* image, const Progress& progress)
{
  const Index3 counts = samples.Indices().Lengths();
  const int across = (normal + 1) % 3;
  const int up = (normal + 2) % 3;
  const double area = image->GetSpacing()[across] * image->GetSpacing()[up];
  const DataArrayPtr density =
    NewArray(ScalarType::Float64, 1, samples.Count(), "Skyrmion density");
  std::vector<double> sums(counts[normal]);
  std::vector<vtkIdType> members(counts[across] * counts[up]);
  std::vector<Vector3> directions(members.size());
  for (std::int64_t layer = 0; layer < counts[normal]; ++layer)
  {
    progress.Report(layer, counts[normal]);
    for (std::int64_t i = 0; i < counts[across] * counts[up]; ++i)
    {
      Index3 index{};
      index[normal] = layer;
      index[across] = i % counts[across];
      index[up] = i / counts[across];
      members[i] = FlatIndex(index, counts);
      directions[i] = Normalized(samples.At(members[i]));
    }
    const std::vector<double> charges = TopologicalCharges(directions, counts[across]);
    for (std::size_t i = 0; i < members.size(); ++i)
    {
      ValuesOf<double>(density)[members[i]] = charges[i] / area;
      sums[layer] += samples.IsOwn(members[i]) ? std::copysign(1.0, area) * charges[i] : 0;
    }
  }
  AttributesOf(image, samples.GetCentering())->AddArray(density);
  return sums;
}

/// The sums over all pieces, of which this one's start at the layer `first`.
std::vector<double> SumOverRanks(
  const Ranks& ranks, std::int64_t first, const std::vector<double>& own)
{
  const auto begin = static_cast<double>(first);
  const std::vector<double> range =
    ranks.Max(own.empty() ? std::vector<double>(2, VTK_INT_MIN)
                          : std::vector{ -begin, begin + static_cast<double>(own.size()) });
  std::vector<double> all(static_cast<std::size_t>(std::max(range[1] + range[0], 0.0)));
  if (!own.empty())
  {
    std::copy(own.begin(), own.end(), all.begin() + static_cast<std::int64_t>(begin + range[0]));
  }
  return ranks.Sum(all);
}
}

vtkStandardNewMacro(vtkSkyrmionNumber);

void vtkSkyrmionNumber::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "Normal: " << this->Normal << "\n";
}

int vtkSkyrmionNumber::RequestUpdateExtent(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  AskForAllWithGhosts(inputs[0]->GetInformationObject(0), outputs->GetInformationObject(0));
  return 1;
}

int vtkSkyrmionNumber::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkDataSet* input = vtkDataSet::GetData(inputs[0]);
  vtkDataSet* output = vtkDataSet::GetData(outputs);
  output->ShallowCopy(input);
  auto* image = vtkImageData::SafeDownCast(output);
  const VectorSamples samples(this, input);
  std::vector<double> own;
  Outcome outcome{ false,
    image != nullptr ? samples.Problem()
                     : Message("expected a regular grid (vtkImageData), found a ",
                         input->GetClassName(), "; Resample To Image makes one") };
  if (outcome.error.empty() && samples.Count() > 0)
  {
    outcome =
      Guard("", [&] { own = ChargesOfLayers(samples, this->Normal, image, ProgressOf(this)); });
  }

  const Ranks ranks(outputs->GetInformationObject(0));
  const std::vector<double> numbers =
    SumOverRanks(ranks, samples.Indices().begin[this->Normal], own);
  if (ranks.AnyFailed(outcome))
  {
    output->Initialize();
    return Conclude(this, outcome);
  }
  const DataArrayPtr array = NewArray(ScalarType::Float64, 1, numbers.size(), "Skyrmion number");
  std::copy(numbers.begin(), numbers.end(), ValuesOf<double>(array));
  output->GetFieldData()->AddArray(array);
  return 1;
}
