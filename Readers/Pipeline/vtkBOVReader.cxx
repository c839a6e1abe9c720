// SPDX-License-Identifier: BSD-3-Clause
#include "vtkBOVReader.h"

#include "Formats/BOV/BOVFormat.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkBOVReader);

std::unique_ptr<fieldreaders::Format> vtkBOVReader::MakeFormat() const
{
  return std::make_unique<fieldreaders::bov::BOVFormat>();
}
