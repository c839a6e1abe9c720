// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkVectorArrows_h
#define vtkVectorArrows_h

#include "vtkFieldReadersIOModule.h" // For the export macro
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
class VTKFIELDREADERSIO_EXPORT vtkVectorArrows : public vtkPolyDataAlgorithm
{
public:
  static vtkVectorArrows* New();
  vtkTypeMacro(vtkVectorArrows, vtkPolyDataAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * About how many arrows stand along the longest axis. Default is 25.
   */
  vtkSetClampMacro(ArrowsAlongLongestAxis, int, 1, VTK_INT_MAX);
  vtkGetMacro(ArrowsAlongLongestAxis, int);
  ///@}

  vtkVectorArrows(const vtkVectorArrows&) = delete;
  void operator=(const vtkVectorArrows&) = delete;

protected:
  vtkVectorArrows() = default;
  ~vtkVectorArrows() override = default;

  int FillInputPortInformation(int port, vtkInformation* information) override;
  int RequestUpdateExtent(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  int ArrowsAlongLongestAxis = 25;
};

#endif
