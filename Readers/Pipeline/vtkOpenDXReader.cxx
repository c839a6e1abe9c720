// SPDX-License-Identifier: BSD-3-Clause
#include "vtkOpenDXReader.h"

#include "Formats/OpenDX/OpenDXFormat.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkOpenDXReader);

void vtkOpenDXReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "JoinPieces: " << this->JoinPieces << "\n";
}

std::unique_ptr<fieldreaders::Format> vtkOpenDXReader::MakeFormat() const
{
  return std::make_unique<fieldreaders::dx::OpenDXFormat>(this->JoinPieces);
}
