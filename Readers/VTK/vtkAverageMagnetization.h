// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkAverageMagnetization_h
#define vtkAverageMagnetization_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkTableAlgorithm.h"

/**
 * @class vtkAverageMagnetization
 * @brief The average direction of a magnetization, weighted by its size
 *
 * The output has one row, with the columns mx, my and mz: the sum of the vectors over the sum of
 * their lengths. That is what OOMMF writes into its table, also where Ms varies. Samples count
 * alike, whatever their cells' sizes.
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkAverageMagnetization
  : public vtkFieldAnalysisOf(vtkTableAlgorithm)
{
public:
  static vtkAverageMagnetization* New();
  vtkTypeMacro(vtkAverageMagnetization, vtkTableAlgorithm);

  vtkAverageMagnetization(const vtkAverageMagnetization&) = delete;
  void operator=(const vtkAverageMagnetization&) = delete;

protected:
  vtkAverageMagnetization();
  ~vtkAverageMagnetization() override = default;
};

#endif
