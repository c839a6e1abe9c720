// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkMolecularPotential_h
#define vtkMolecularPotential_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkPolyDataAlgorithm.h"

/**
 * @class vtkMolecularPotential
 * @brief A map's values on the solvent-excluded surface of a molecule, or at its atoms
 *
 * Input port 0 takes the atoms, and port 1 the map. The map may be on any mesh, or be several
 * connections or a collection of focusing grids, of which the finest holds. Where the map does not
 * reach, the value is NaN.
 *
 * Input array 0 chooses the map's scalars; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkMolecularPotential
  : public vtkFieldAnalysisOf(vtkPolyDataAlgorithm)
{
public:
  static vtkMolecularPotential* New();
  vtkTypeMacro(vtkMolecularPotential, vtkPolyDataAlgorithm);

  enum Places
  {
    ON_SURFACE = 0,
    ON_ATOMS = 1
  };

  /**
   * Where the potential is taken. Default is ON_SURFACE.
   */
  vtkFieldOptionMacro(On, int);

  /**
   * How far outside the surface the potential is taken. Default is 1.4.
   */
  vtkFieldOptionMacro(Offset, double);

  /**
   * The radius of the probe; 0 gives the van der Waals surface. Default is 1.4, for water.
   */
  vtkFieldOptionMacro(ProbeRadius, double);

  /**
   * The spacing of the grid on which the surface is found. Default is 0.3.
   */
  vtkFieldOptionMacro(GridSpacing, double);

  /**
   * Removes all connections to maps.
   */
  void ClearSecondInput() { this->RemoveAllInputConnections(1); }

  vtkMolecularPotential(const vtkMolecularPotential&) = delete;
  void operator=(const vtkMolecularPotential&) = delete;

protected:
  vtkMolecularPotential();
  ~vtkMolecularPotential() override = default;
};

#endif
