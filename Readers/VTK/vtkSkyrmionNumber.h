// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkSkyrmionNumber_h
#define vtkSkyrmionNumber_h

#include "vtkDataSetAlgorithm.h"
#include "vtkFieldAnalysis.h" // For the base class

/**
 * @class vtkSkyrmionNumber
 * @brief The topological charge of each layer of a vector field on an image
 *
 * The output is the input with the array "Skyrmion density" beside the vectors, and the field
 * array "Skyrmion number", which has one value for each layer. A core that points down in a
 * background that points up counts -1. Samples that are zero or hidden take no part. In parallel
 * every process gets the numbers of the whole image.
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkSkyrmionNumber : public vtkFieldAnalysisOf(vtkDataSetAlgorithm)
{
public:
  static vtkSkyrmionNumber* New();
  vtkTypeMacro(vtkSkyrmionNumber, vtkDataSetAlgorithm);

  /**
   * The axis across the layers: 0 for x, 1 for y, 2 for z. Default is 3, which takes z unless the
   * image is one sample thick along x or y only.
   */
  vtkFieldOptionMacro(Normal, int);

  /**
   * The numbers as text, which output port 1 has as a table.
   */
  const char* GetCaption() const { return this->LatestCaption(); }

  vtkSkyrmionNumber(const vtkSkyrmionNumber&) = delete;
  void operator=(const vtkSkyrmionNumber&) = delete;

protected:
  vtkSkyrmionNumber();
  ~vtkSkyrmionNumber() override = default;
};

#endif
