// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkMagnetizationContour_h
#define vtkMagnetizationContour_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkPolyDataAlgorithm.h"

/**
 * @class vtkMagnetizationContour
 * @brief The surface on which the unit vectors of an image have one component along a direction
 *
 * The output has triangles with the point arrays "m", "Color wheel" and "Normals", and the
 * direction that was used as the field array "Direction". Samples that are zero or hidden add no
 * surface. In parallel the first process gets the whole surface.
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkMagnetizationContour
  : public vtkFieldAnalysisOf(vtkPolyDataAlgorithm)
{
public:
  static vtkMagnetizationContour* New();
  vtkTypeMacro(vtkMagnetizationContour, vtkPolyDataAlgorithm);

  /**
   * The direction. Default is 0 0 0, which takes the prevailing one on the surface of the body.
   */
  vtkFieldVectorOptionMacro(Direction, double, 3);

  /**
   * The component along it, from -1 to 1. Default is 0.
   */
  vtkFieldOptionMacro(Level, double);

  vtkMagnetizationContour(const vtkMagnetizationContour&) = delete;
  void operator=(const vtkMagnetizationContour&) = delete;

protected:
  vtkMagnetizationContour();
  ~vtkMagnetizationContour() override = default;
};

#endif
