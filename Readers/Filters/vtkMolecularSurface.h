// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkMolecularSurface_h
#define vtkMolecularSurface_h

#include "vtkFieldReadersIOModule.h" // For the export macro
#include "vtkPolyDataAlgorithm.h"

/**
 * @class vtkMolecularSurface
 * @brief The solvent-accessible surface round atoms
 *
 * The input's points are atoms, with the point array Radius, as vtkPQRReader gives them. The
 * output is the surface that the center of a probe traces as it rolls over them. Time and memory
 * grow in step with the number of atoms, however they are spread.
 */
class VTKFIELDREADERSIO_EXPORT vtkMolecularSurface : public vtkPolyDataAlgorithm
{
public:
  static vtkMolecularSurface* New();
  vtkTypeMacro(vtkMolecularSurface, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The radius of the probe; 0 gives the van der Waals surface. Default is 1.4, for water.
   */
  vtkSetClampMacro(ProbeRadius, double, 0, VTK_DOUBLE_MAX);
  vtkGetMacro(ProbeRadius, double);
  ///@}

  ///@{
  /**
   * The spacing of the grid on which the surface is found. Default is 0.3.
   */
  vtkSetClampMacro(GridSpacing, double, 0, VTK_DOUBLE_MAX);
  vtkGetMacro(GridSpacing, double);
  ///@}

  vtkMolecularSurface(const vtkMolecularSurface&) = delete;
  void operator=(const vtkMolecularSurface&) = delete;

protected:
  vtkMolecularSurface() = default;
  ~vtkMolecularSurface() override = default;

  int FillInputPortInformation(int port, vtkInformation* information) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  double ProbeRadius = 1.4;
  double GridSpacing = 0.3;
};

#endif
