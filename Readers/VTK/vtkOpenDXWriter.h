// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkOpenDXWriter_h
#define vtkOpenDXWriter_h

#include "vtkFieldFileWriter.h"

/**
 * @class vtkOpenDXWriter
 * @brief Saves a scalar array of an image in APBS's layout
 *
 * A file name that ends in .dxbin gives binary values. Cell values are written at the cells'
 * centers.
 */
class VTKFIELDREADERSIO_EXPORT vtkOpenDXWriter : public vtkFieldFileWriter
{
public:
  static vtkOpenDXWriter* New();
  vtkTypeMacro(vtkOpenDXWriter, vtkFieldFileWriter);

  vtkOpenDXWriter(const vtkOpenDXWriter&) = delete;
  void operator=(const vtkOpenDXWriter&) = delete;

protected:
  vtkOpenDXWriter();
  ~vtkOpenDXWriter() override = default;
};

#endif
