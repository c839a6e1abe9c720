// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkAVSFieldReader_h
#define vtkAVSFieldReader_h

#include "vtkFieldFileReader.h"

/**
 * @class vtkAVSFieldReader
 * @brief Reads AVS field files (.fld), native or with variable and coord lines
 *
 * A uniform field gives a vtkImageData, a rectilinear one a vtkRectilinearGrid, and an irregular
 * one what IrregularAs says. All values are point data.
 */
class VTKFIELDREADERSIO_EXPORT vtkAVSFieldReader : public vtkFieldFileReader
{
public:
  static vtkAVSFieldReader* New();
  vtkTypeMacro(vtkAVSFieldReader, vtkFieldFileReader);

  enum ByteOrders
  {
    AUTOMATIC = 0,
    LITTLE_ENDIAN_ORDER = 1,
    BIG_ENDIAN_ORDER = 2
  };

  /**
   * The byte order of binary values whose type does not name one. With AUTOMATIC, the default,
   * record markers or the values themselves decide.
   */
  vtkFieldOptionMacro(ByteOrder, int);

  enum IrregularOutputs
  {
    UNSTRUCTURED_GRID = 0,
    STRUCTURED_GRID = 1
  };

  /**
   * What an irregular field gives. Default is UNSTRUCTURED_GRID.
   */
  vtkFieldOptionMacro(IrregularAs, int);

  /**
   * Make one grid of the boxes that several processes wrote, if they tile it. Default is true.
   */
  vtkFieldFlagMacro(JoinPieces);

  vtkAVSFieldReader(const vtkAVSFieldReader&) = delete;
  void operator=(const vtkAVSFieldReader&) = delete;

protected:
  vtkAVSFieldReader();
  ~vtkAVSFieldReader() override = default;
};

#endif
