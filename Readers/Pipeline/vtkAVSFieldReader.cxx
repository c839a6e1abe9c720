// SPDX-License-Identifier: BSD-3-Clause
#include "vtkAVSFieldReader.h"

#include "Formats/AVS/AVSFormat.h"

#include <vtkObjectFactory.h>

vtkStandardNewMacro(vtkAVSFieldReader);

void vtkAVSFieldReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "ByteOrder: " << this->ByteOrder << "\n";
  os << indent << "IrregularAs: " << this->IrregularAs << "\n";
}

std::unique_ptr<fieldreaders::Format> vtkAVSFieldReader::MakeFormat() const
{
  fieldreaders::avs::Options options;
  if (this->ByteOrder != AUTOMATIC)
  {
    options.byteOrder = this->ByteOrder == BIG_ENDIAN_ORDER ? fieldreaders::ByteOrder::Big
                                                            : fieldreaders::ByteOrder::Little;
  }
  options.irregularAsStructured = this->IrregularAs == STRUCTURED_GRID;
  return std::make_unique<fieldreaders::avs::AVSFormat>(options);
}
