// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/Upstream.h"

#include "Engine/PipelineReader.h"
#include "Engine/RunInput.h"
#include "VTK/Algorithms.h"
#include "VTK/Conversion/FromVtk.h"
#include "vtkFieldFileReader.h"

#include <vtkAlgorithmOutput.h>
#include <vtkCompositeDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkInformationIntegerKey.h>

namespace fieldreaders
{
namespace
{
vtkInformationIntegerKey* IsSourceKey()
{
  static auto* const key = vtkInformationIntegerKey::MakeKey("IS_SOURCE", "FieldReaders");
  return key;
}

std::vector<vtkDataObject*> LeavesAt(vtkAlgorithmOutput* connection)
{
  return vtkCompositeDataSet::GetDataSets<vtkDataObject>(
    connection->GetProducer()->GetOutputDataObject(connection->GetIndex()));
}

std::vector<vtkAlgorithmOutput*> InputsOf(vtkAlgorithm* algorithm)
{
  std::vector<vtkAlgorithmOutput*> inputs;
  for (int port = 0; port < algorithm->GetNumberOfInputPorts(); ++port)
  {
    for (int i = 0; i < algorithm->GetNumberOfInputConnections(port); ++i)
    {
      if (vtkAlgorithmOutput* input = algorithm->GetInputConnection(port, i))
      {
        inputs.push_back(input);
      }
    }
  }
  return inputs;
}

/// The connection and all above it, each once, depth first.
std::vector<vtkAlgorithmOutput*> ConnectionsFrom(vtkAlgorithmOutput* connection)
{
  std::vector<vtkAlgorithmOutput*> found;
  for (std::vector waiting{ connection }; !waiting.empty();)
  {
    vtkAlgorithmOutput* next = waiting.back();
    waiting.pop_back();
    if (std::find(found.begin(), found.end(), next) == found.end())
    {
      found.push_back(next);
      const std::vector<vtkAlgorithmOutput*> inputs = InputsOf(next->GetProducer());
      waiting.insert(waiting.end(), inputs.rbegin(), inputs.rend());
    }
  }
  return found;
}

/// That of the first source which has any.
std::vector<DataArray> FieldDataOfSource(vtkAlgorithmOutput* connection)
{
  for (vtkAlgorithmOutput* above : ConnectionsFrom(connection))
  {
    if (above->GetProducer()->GetInformation()->Has(IsSourceKey()) != 0)
    {
      break;
    }
    if (!InputsOf(above->GetProducer()).empty())
    {
      continue;
    }
    for (vtkDataObject* leaf : LeavesAt(above))
    {
      if (std::vector<DataArray> fieldData = conversion::FieldDataOf(leaf); !fieldData.empty())
      {
        return fieldData;
      }
    }
  }
  return {};
}

std::vector<ArrayIdentity> ArraysAt(vtkAlgorithmOutput* connection)
{
  std::vector<ArrayIdentity> identities;
  for (vtkDataObject* leaf : LeavesAt(connection))
  {
    for (const int place : { vtkDataObject::POINT, vtkDataObject::CELL })
    {
      vtkDataSetAttributes* arrays = leaf->GetAttributes(place);
      for (int i = 0; arrays != nullptr && i < arrays->GetNumberOfArrays(); ++i)
      {
        vtkAbstractArray* array = arrays->GetAbstractArray(i);
        if (array->GetName() != nullptr)
        {
          identities.push_back({ array->GetName(), reinterpret_cast<std::uintptr_t>(array) });
        }
      }
    }
  }
  return identities;
}
}

std::vector<DataSet> BlocksAt(vtkAlgorithmOutput* connection)
{
  std::vector<DataSet> blocks =
    conversion::ToBlocks(connection->GetProducer()->GetOutputDataObject(connection->GetIndex()));
  const std::vector<DataArray> ofSource = FieldDataOfSource(connection);
  for (DataSet& block : blocks)
  {
    block.RestoreFieldData(ofSource);
  }
  return blocks;
}

std::vector<double> TimesOfSource(vtkAlgorithmOutput* connection)
{
  const std::vector<vtkAlgorithmOutput*> inputs = InputsOf(connection->GetProducer());
  return inputs.empty()
    ? TimesIn(connection->GetProducer()->GetOutputInformation(connection->GetIndex()))
    : TimesOfSource(inputs.front());
}

void MarkAsSource(vtkAlgorithm* algorithm)
{
  algorithm->GetInformation()->Set(IsSourceKey(), 1);
}

void BypassPipeline(vtkAlgorithmOutput* connection, const Job& job, Operand& operand)
{
  vtkAlgorithm* producer = connection->GetProducer();
  // ParaView puts it after every source. It converts the arrays that a filter asks for.
  if (producer->IsA("vtkPVPostFilter") != 0 &&
    ArraysAt(producer->GetInputConnection(0, 0)) == ArraysAt(connection))
  {
    producer = producer->GetInputAlgorithm();
  }
  auto* reader = vtkFieldFileReader::SafeDownCast(producer);
  if (reader != nullptr && reader->GetEngine().GetReader() != nullptr)
  {
    PipelineReader& engine = reader->GetEngine();
    ReadFramesFrom(*engine.GetReader(), engine.GetRequest(), job, operand);
  }
}

void AddHistory(vtkAlgorithmOutput* connection, Operand& operand)
{
  for (vtkAlgorithmOutput* above : ConnectionsFrom(connection))
  {
    if (auto* reader = vtkFieldFileReader::SafeDownCast(above->GetProducer()))
    {
      const std::vector<std::string> files = reader->GetEngine().InputFiles();
      operand.files.insert(operand.files.end(), files.begin(), files.end());
    }
  }
  for (auto inputs = InputsOf(connection->GetProducer()); !inputs.empty();
       inputs = InputsOf(connection->GetProducer()))
  {
    FilterArrays& filter = operand.history.emplace_back();
    filter.outputs = ArraysAt(connection);
    for (vtkAlgorithmOutput* input : inputs)
    {
      const std::vector<ArrayIdentity> arrays = ArraysAt(input);
      filter.inputs.insert(filter.inputs.end(), arrays.begin(), arrays.end());
    }
    connection = inputs.front();
  }
  operand.isAsRead = vtkFieldFileReader::SafeDownCast(connection->GetProducer()) != nullptr;
}
}
