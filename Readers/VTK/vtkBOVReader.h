// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkBOVReader_h
#define vtkBOVReader_h

#include "vtkFieldFileReader.h"

/**
 * @class vtkBOVReader
 * @brief Reads VisIt's Brick Of Values headers (.bov) and lists of them (.visit)
 *
 * The output is a vtkImageData, or a vtkPartitionedDataSetCollection of them if a step has
 * several blocks or the grid changes with time. Headers of one time and mesh are the arrays of
 * one step.
 */
class VTKFIELDREADERSIO_EXPORT vtkBOVReader : public vtkFieldFileReader
{
public:
  static vtkBOVReader* New();
  vtkTypeMacro(vtkBOVReader, vtkFieldFileReader);

  enum ValuePlaces
  {
    AT_CELLS = 0,
    AT_POINTS = 1
  };

  /**
   * Whether zonal values are cell data, the default, or point data at the cells' centers.
   */
  vtkFieldOptionMacro(ValuesAt, int);

  /**
   * Find the run's other steps and variables beside the given files. Default is false.
   */
  vtkFieldFlagMacro(WholeRun);

  /**
   * Like WholeRun, but leave out last frames that are not whole yet, and let GetNeedsUpdate look
   * for new ones. Default is false.
   */
  vtkFieldFlagMacro(FollowRun);

  /**
   * Make one grid of the boxes that several processes wrote, if they tile it. Default is true.
   */
  vtkFieldFlagMacro(JoinPieces);

  vtkBOVReader(const vtkBOVReader&) = delete;
  void operator=(const vtkBOVReader&) = delete;

protected:
  vtkBOVReader();
  ~vtkBOVReader() override = default;
};

#endif
