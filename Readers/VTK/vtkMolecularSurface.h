// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkMolecularSurface_h
#define vtkMolecularSurface_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkPolyDataAlgorithm.h"

/**
 * @class vtkMolecularSurface
 * @brief The solvent-accessible or solvent-excluded surface round atoms
 *
 * The input's points are atoms, with the point array Radius, as vtkPQRReader gives them. The
 * output's triangles carry the arrays of the nearest atom. Time and memory grow in step with the
 * number of atoms, however they are spread.
 */
class VTKFIELDREADERSIO_EXPORT vtkMolecularSurface : public vtkFieldAnalysisOf(vtkPolyDataAlgorithm)
{
public:
  static vtkMolecularSurface* New();
  vtkTypeMacro(vtkMolecularSurface, vtkPolyDataAlgorithm);

  enum Surfaces
  {
    SOLVENT_ACCESSIBLE = 0,
    SOLVENT_EXCLUDED = 1
  };

  /**
   * Where the center of the probe can go, which is the default, or what the probe itself touches.
   */
  vtkFieldOptionMacro(Surface, int);

  /**
   * The radius of the probe; 0 gives the van der Waals surface. Default is 1.4, for water.
   */
  vtkFieldOptionMacro(ProbeRadius, double);

  /**
   * The spacing of the grid on which the surface is found. Default is 0.3.
   */
  vtkFieldOptionMacro(GridSpacing, double);

  vtkMolecularSurface(const vtkMolecularSurface&) = delete;
  void operator=(const vtkMolecularSurface&) = delete;

protected:
  vtkMolecularSurface();
  ~vtkMolecularSurface() override = default;
};

#endif
