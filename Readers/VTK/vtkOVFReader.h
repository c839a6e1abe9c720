// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkOVFReader_h
#define vtkOVFReader_h

#include "vtkFieldFileReader.h"

/**
 * @class vtkOVFReader
 * @brief Reads the vector field files of OOMMF, mumax3 and their kin
 *
 * A rectangular mesh gives a vtkImageData, an irregular one a vtkUnstructuredGrid. For a
 * magnetization the array selection also offers "Color wheel", "m", "In-plane angle" and "Polar
 * angle". For a file of a run it offers the run's other quantities.
 */
class VTKFIELDREADERSIO_EXPORT vtkOVFReader : public vtkFieldFileReader
{
public:
  static vtkOVFReader* New();
  vtkTypeMacro(vtkOVFReader, vtkFieldFileReader);

  enum LengthUnits
  {
    AUTOMATIC = 0,
    AS_IN_FILE = 1,
    METER = 2,
    MICROMETER = 3,
    NANOMETER = 4,
    ANGSTROM = 5
  };

  /**
   * The unit of the output's coordinates. With AUTOMATIC, the default, meters become nanometers
   * and any other unit stays.
   */
  vtkFieldOptionMacro(LengthUnit, int);

  enum ValuePlaces
  {
    AT_CELLS = 0,
    AT_POINTS = 1
  };

  /**
   * Whether a rectangular mesh gives cell data, the default, or point data at the cells' centers.
   */
  vtkFieldOptionMacro(ValuesAt, int);

  enum Judgments
  {
    JUDGE_MAGNETIZATION = 0,
    MAGNETIZATION = 1,
    NO_MAGNETIZATION = 2
  };

  /**
   * Whether the vectors get the color wheel, and their zeros are empty space. By default their
   * names tell, or else whether they have one length.
   */
  vtkFieldOptionMacro(IsMagnetization, int);

  /**
   * Hide the cells whose magnetization is zero. Their values stay. Default is true.
   */
  vtkFieldFlagMacro(HideEmptyCells);

  /**
   * Leave those cells out, which gives a vtkUnstructuredGrid. Default is false.
   */
  vtkFieldFlagMacro(RemoveEmptyCells);

  enum IrregularOutputs
  {
    POINTS = 0,
    VOXELS = 1
  };

  /**
   * Whether an irregular mesh gives a point, the default, or a box for each sample.
   */
  vtkFieldOptionMacro(IrregularAs, int);

  /**
   * Find the run's other frames beside the given files. Default is false.
   */
  vtkFieldFlagMacro(WholeRun);

  /**
   * Like WholeRun, but leave out last frames that are not whole yet, and let GetNeedsUpdate look
   * for new ones. Default is false.
   */
  vtkFieldFlagMacro(FollowRun);

  vtkOVFReader(const vtkOVFReader&) = delete;
  void operator=(const vtkOVFReader&) = delete;

protected:
  vtkOVFReader();
  ~vtkOVFReader() override = default;
};

#endif
