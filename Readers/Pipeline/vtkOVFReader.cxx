// SPDX-License-Identifier: BSD-3-Clause
#include "vtkOVFReader.h"

#include "Filters/DerivedArrays.h"
#include "Formats/OVF/Siblings.h"
#include "Pipeline/BlockRead.h"
#include "Pipeline/Voxels.h"
#include "Series/Timeline.h"

#include <vtkDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

#include <algorithm>

using namespace fieldreaders;

vtkStandardNewMacro(vtkOVFReader);

vtkOVFReader::vtkOVFReader() = default;
vtkOVFReader::~vtkOVFReader() = default;

void vtkOVFReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "LengthUnit: " << this->LengthUnit << "\n";
  os << indent << "ValuesAt: " << this->ValuesAt << "\n";
  os << indent << "HideEmptyCells: " << this->HideEmptyCells << "\n";
  os << indent << "IrregularAs: " << this->IrregularAs << "\n";
  os << indent << "WholeRun: " << this->WholeRun << "\n";
}

ovf::Options vtkOVFReader::GetOptions() const
{
  static_assert(static_cast<int>(ovf::LengthUnit::Angstrom) == ANGSTROM);
  return { static_cast<ovf::LengthUnit>(this->LengthUnit), this->ValuesAt == AT_POINTS,
    this->IrregularAs == VOXELS, this->WholeRun };
}

std::unique_ptr<Format> vtkOVFReader::MakeFormat() const
{
  return std::make_unique<ovf::OVFFormat>(this->GetOptions());
}

void vtkOVFReader::OfferOtherArrays(const Timeline& timeline)
{
  std::vector<std::string> taken = timeline.GetOutline().arrays;
  this->Derived.clear();
  for (const char* name : derived::Names)
  {
    // mumax3 calls its own array m, and that is a unit vector already.
    if (!timeline.GetOutline().hasMagnetization ||
      std::find(taken.begin(), taken.end(), name) != taken.end())
    {
      continue;
    }
    this->OfferArray(this->Derived.emplace_back(name), name == std::string(derived::ColorWheel));
    taken.emplace_back(name);
  }
  this->Siblings = std::make_unique<ovf::Siblings>(timeline.PathOf(0), this->GetOptions(), taken);
  for (const std::string& name : this->Siblings->Names())
  {
    this->OfferArray(name, false);
  }
}

vtkSmartPointer<vtkDataSet> vtkOVFReader::ReadBlock(const BlockRead& read)
{
  const auto isOn = [&](const std::string& name) { return this->IsArrayOn(name); };
  const Array& first = read.block.arrays.front();
  Derivation derivation{ first.name, first.centering, {}, {} };
  if (first.isMagnetization)
  {
    std::copy_if(
      this->Derived.begin(), this->Derived.end(), std::back_inserter(derivation.wanted), isOn);
    derivation.hideWhereZero =
      this->HideEmptyCells ? std::vector{ first.name } : std::vector<std::string>();
  }
  const bool derives = !derivation.wanted.empty() || !derivation.hideWhereZero.empty();

  Block block = read.block;
  const auto isUnwanted = [&](const Array& array) { return !derives && !isOn(array.name); };
  block.arrays.erase(
    std::remove_if(block.arrays.begin(), block.arrays.end(), isUnwanted), block.arrays.end());
  for (const std::string& name : this->Siblings->Names())
  {
    for (const Array& array : isOn(name)
        ? this->Siblings->ArraysFor(name, read.request.path, read.time, read.block, read.context)
        : std::vector<Array>())
    {
      // OOMMF's Spin has a direction in empty cells too. Only its Magnetization tells which they
      // are.
      if (array.isMagnetization && !derivation.hideWhereZero.empty())
      {
        derivation.hideWhereZero.push_back(array.name);
      }
      block.arrays.push_back(array);
    }
  }

  ReadRequest request = read.request;
  request.progress = read.request.progress.Part(0, derives ? 2 : 1);
  const DataSetPtr data = ReadDataSet(block, request);
  if (derives && data->GetNumberOfPoints() > 0)
  {
    Derive(data, derivation, read.request.progress.Part(1, 2));
  }
  if (!isOn(first.name))
  {
    AttributesOf(data, first.centering)->RemoveArray(first.name.c_str());
  }
  const auto* samples = std::get_if<Unstructured>(&block.mesh);
  return samples != nullptr && samples->voxelSize ? MakeVoxels(data, *samples->voxelSize) : data;
}
