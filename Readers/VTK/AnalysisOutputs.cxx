// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/AnalysisOutputs.h"

#include "Core/HostNames.h"
#include "VTK/Conversion/ToVtk.h"

#include <vtkCompositeDataIterator.h>
#include <vtkCompositeDataSet.h>
#include <vtkDataSet.h>
#include <vtkDataSetAttributes.h>

namespace fieldreaders
{
namespace
{
vtkSmartPointer<vtkDataObject> OutputOfBlock(
  const Analysis& analysis, vtkDataObject* input, const DataSet& result)
{
  if (analysis.OutputKind())
  {
    return input != nullptr || result.Count(Centering::Point) > 0 ? conversion::ToVtk(result)
                                                                  : nullptr;
  }
  if (input == nullptr)
  {
    return nullptr;
  }
  vtkSmartPointer<vtkDataObject> output = NewOutput(analysis, input);
  output->ShallowCopy(input);
  for (const int place : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    if (vtkDataSetAttributes* arrays = output->GetAttributes(place);
        arrays != nullptr && analysis.output == Analysis::Output::ArraysOnMesh)
    {
      arrays->Initialize();
      if (vtkDataArray* flags = input->GetAttributes(place)->GetArray(hostnames::Flags))
      {
        arrays->AddArray(flags);
      }
    }
  }
  conversion::AddArrays(result, output);
  return output;
}
}

vtkSmartPointer<vtkDataObject> NewOutput(const Analysis& analysis, vtkDataObject* input)
{
  const bool isByBlock =
    vtkCompositeDataSet::SafeDownCast(input) != nullptr && !analysis.takesCollections;
  if (input != nullptr && (isByBlock || !analysis.OutputKind()))
  {
    return vtkSmartPointer<vtkDataObject>::Take(input->NewInstance());
  }
  return conversion::NewDataObject(analysis.OutputKind().value_or(MeshKind::Image));
}

void FillOutput(const Analysis& analysis, vtkDataObject* input, const std::vector<DataSet>& results,
  vtkDataObject* output)
{
  auto* collection = vtkCompositeDataSet::SafeDownCast(output);
  if (collection == nullptr)
  {
    output->ShallowCopy(OutputOfBlock(analysis, input, results.front()));
    return;
  }
  auto* blocks = vtkCompositeDataSet::SafeDownCast(input);
  collection->CopyStructure(blocks);
  const auto leaf = vtkSmartPointer<vtkCompositeDataIterator>::Take(blocks->NewIterator());
  leaf->SkipEmptyNodesOff();
  leaf->InitTraversal();
  for (auto result = results.begin(); result != results.end() && leaf->IsDoneWithTraversal() == 0;
       ++result, leaf->GoToNextItem())
  {
    collection->SetDataSet(leaf, OutputOfBlock(analysis, leaf->GetCurrentDataObject(), *result));
  }
}
}
