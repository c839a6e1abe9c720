// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkOVFWriter_h
#define vtkOVFWriter_h

#include "vtkFieldFileWriter.h"

/**
 * @class vtkOVFWriter
 * @brief Saves an array of an image as OVF 2.0
 *
 * The array may lie on cells or points, and have any number of components. Lengths go back to the
 * unit that they were read in, and hidden samples are zeros.
 */
class VTKFIELDREADERSIO_EXPORT vtkOVFWriter : public vtkFieldFileWriter
{
public:
  static vtkOVFWriter* New();
  vtkTypeMacro(vtkOVFWriter, vtkFieldFileWriter);

  enum Encodings
  {
    AUTOMATIC = 0,
    BINARY_4 = 1,
    BINARY_8 = 2,
    TEXT = 3
  };

  /**
   * With AUTOMATIC, the default, values are binary, in the width of the array.
   */
  vtkFieldOptionMacro(Encoding, int);

  vtkOVFWriter(const vtkOVFWriter&) = delete;
  void operator=(const vtkOVFWriter&) = delete;

protected:
  vtkOVFWriter();
  ~vtkOVFWriter() override = default;
};

#endif
