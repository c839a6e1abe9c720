// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFieldReaderFactory.h"

#include "Core/IO/Paths.h"
#include "Formats/Formats.h"
#include "vtkAVSFieldReader.h"
#include "vtkBOVReader.h"
#include "vtkOVFReader.h"
#include "vtkOpenDXReader.h"
#include "vtkPQRReader.h"
#include "vtkRunTableReader.h"

#include <vtkObjectFactory.h>

namespace
{
template <class Reader>
vtkFieldFileReader* Make()
{
  return Reader::New();
}
}

vtkStandardNewMacro(vtkFieldReaderFactory);

vtkFieldFileReader* vtkFieldReaderFactory::CreateReader(const char* name)
{
  static const std::map<std::string, vtkFieldFileReader* (*)()> makers{
    { "OVF", Make<vtkOVFReader> }, { "BOV", Make<vtkBOVReader> },
    { "OpenDX", Make<vtkOpenDXReader> }, { "AVSField", Make<vtkAVSFieldReader> },
    { "PQR", Make<vtkPQRReader> }, { "RunTable", Make<vtkRunTableReader> }
  };
  const fieldreaders::FormatInfo* format =
    fieldreaders::FindFormat(fieldreaders::ExpandHome(name != nullptr ? name : ""));
  if (format == nullptr)
  {
    return nullptr;
  }
  return makers.count(format->name) != 0 ? makers.at(format->name)() : vtkFieldFileReader::New();
}
