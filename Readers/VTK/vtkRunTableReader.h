// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkRunTableReader_h
#define vtkRunTableReader_h

#include "vtkFieldFileReader.h"

/**
 * @class vtkRunTableReader
 * @brief Reads OOMMF's .odt files and mumax3's table.txt
 *
 * The output is a vtkTable whose columns carry their units. A table that is still growing gives
 * its whole rows.
 */
class VTKFIELDREADERSIO_EXPORT vtkRunTableReader : public vtkFieldFileReader
{
public:
  static vtkRunTableReader* New();
  vtkTypeMacro(vtkRunTableReader, vtkFieldFileReader);

  vtkRunTableReader(const vtkRunTableReader&) = delete;
  void operator=(const vtkRunTableReader&) = delete;

protected:
  vtkRunTableReader();
  ~vtkRunTableReader() override = default;
};

#endif
