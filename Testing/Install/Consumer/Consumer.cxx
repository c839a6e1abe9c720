// SPDX-License-Identifier: BSD-3-Clause
#include <vtkDataObject.h>
#include <vtkNew.h>
#include <vtkOVFReader.h>

#include <iostream>

int main(int argc, char* argv[])
{
  const vtkNew<vtkOVFReader> reader;
  reader->SetFileName(argc > 1 ? argv[1] : nullptr);
  reader->Update();
  std::cout << reader->GetOutput()->GetClassName() << "\n";
  return reader->GetErrorCode() == 0 ? 0 : 1;
}
