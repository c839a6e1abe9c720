// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkSkyrmionNumber_h
#define vtkSkyrmionNumber_h

#include "vtkDataSetAlgorithm.h"
#include "vtkFieldReadersIOModule.h" // For the export macro

/**
 * @class vtkSkyrmionNumber
 * @brief The topological charge of each layer of a vector field on an image
 *
 * The output is the input with the array "Skyrmion density" beside the vectors, and the field
 * array "Skyrmion number", which has one value for each layer. A core that points down in a
 * background that points up counts -1. Samples that are zero or hidden take no part.
 *
 * Input array 0 chooses the vectors; by default they are the active ones. In parallel every
 * process gets the numbers of the whole image.
 */
class VTKFIELDREADERSIO_EXPORT vtkSkyrmionNumber : public vtkDataSetAlgorithm
{
public:
  static vtkSkyrmionNumber* New();
  vtkTypeMacro(vtkSkyrmionNumber, vtkDataSetAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The axis across the layers: 0 for x, 1 for y, 2 for z. Default is 2.
   */
  vtkSetClampMacro(Normal, int, 0, 2);
  vtkGetMacro(Normal, int);
  ///@}

  vtkSkyrmionNumber(const vtkSkyrmionNumber&) = delete;
  void operator=(const vtkSkyrmionNumber&) = delete;

protected:
  vtkSkyrmionNumber() = default;
  ~vtkSkyrmionNumber() override = default;

  int RequestUpdateExtent(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  int Normal = 2;
};

#endif
