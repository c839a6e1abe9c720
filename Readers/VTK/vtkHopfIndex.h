// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkHopfIndex_h
#define vtkHopfIndex_h

#include "vtkDataSetAlgorithm.h"
#include "vtkFieldAnalysis.h" // For the base class

/**
 * @class vtkHopfIndex
 * @brief The Hopf index of a vector field on an image
 *
 * The output is the input with the field array "Hopf index": minus the integral of F . A, where
 * F is the density of solid angle over 4 pi and curl A = F. Samples that are zero or hidden count
 * as the background. It warns if the texture does not lie within a uniform background. In parallel
 * every process gets the number of the whole image.
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkHopfIndex : public vtkFieldAnalysisOf(vtkDataSetAlgorithm)
{
public:
  static vtkHopfIndex* New();
  vtkTypeMacro(vtkHopfIndex, vtkDataSetAlgorithm);

  /**
   * The number as text, which output port 1 has as a table.
   */
  const char* GetCaption() const { return this->LatestCaption(); }

  vtkHopfIndex(const vtkHopfIndex&) = delete;
  void operator=(const vtkHopfIndex&) = delete;

protected:
  vtkHopfIndex();
  ~vtkHopfIndex() override = default;
};

#endif
