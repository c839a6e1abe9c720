// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkVectorArrows_h
#define vtkVectorArrows_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkPolyDataAlgorithm.h"

/**
 * @class vtkVectorArrows
 * @brief Evenly spread arrows of one length that show the direction of a vector field
 *
 * Each arrow is centered on its sample, or lifted above a film. Samples that are zero or hidden
 * get none. The arrows carry their samples' arrays as point data, and the array "Color wheel".
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkVectorArrows : public vtkFieldAnalysisOf(vtkPolyDataAlgorithm)
{
public:
  static vtkVectorArrows* New();
  vtkTypeMacro(vtkVectorArrows, vtkPolyDataAlgorithm);

  /**
   * About how many arrows stand along the longest axis. Default is 25.
   */
  vtkFieldOptionMacro(ArrowsAlongLongestAxis, int);

  vtkVectorArrows(const vtkVectorArrows&) = delete;
  void operator=(const vtkVectorArrows&) = delete;

protected:
  vtkVectorArrows();
  ~vtkVectorArrows() override = default;
};

#endif
