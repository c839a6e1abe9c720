// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFieldReaderFactory.h"

#include "Core/Paths.h"
#include "Series/SeriesFile.h"
#include "vtkAVSFieldReader.h"
#include "vtkBOVReader.h"
#include "vtkOVFReader.h"
#include "vtkOpenDXReader.h"
#include "vtkPQRReader.h"

#include <vtkObjectFactory.h>

#include <algorithm>

vtkStandardNewMacro(vtkFieldReaderFactory);

vtkFieldFileReader* vtkFieldReaderFactory::CreateReader(const char* name)
{
  const std::string path = name != nullptr ? name : "";
  const std::string extension = fieldreaders::ExtensionOf(
    fieldreaders::IsSeriesFile(path) ? path.substr(0, path.rfind('.')) : path);
  const auto isOneOf = [&](std::initializer_list<const char*> known)
  { return std::find(known.begin(), known.end(), extension) != known.end(); };
  if (isOneOf({ "ovf", "omf", "ohf", "oef", "obf", "svf" }))
  {
    return vtkOVFReader::New();
  }
  if (isOneOf({ "bov", "visit" }))
  {
    return vtkBOVReader::New();
  }
  if (isOneOf({ "dx", "dxbin" }))
  {
    return vtkOpenDXReader::New();
  }
  if (isOneOf({ "fld", "xdr", "scan" }))
  {
    return vtkAVSFieldReader::New();
  }
  return extension == "pqr" ? vtkPQRReader::New() : nullptr;
}
