// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFrameLabel_h
#define vtkFrameLabel_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkTableAlgorithm.h"

/**
 * @class vtkFrameLabel
 * @brief Says which frame its input is
 *
 * The output has one text: the time in a fitting unit, or else the applied field, or else the
 * step.
 */
class VTKFIELDREADERSIO_EXPORT vtkFrameLabel : public vtkFieldAnalysisOf(vtkTableAlgorithm)
{
public:
  static vtkFrameLabel* New();
  vtkTypeMacro(vtkFrameLabel, vtkTableAlgorithm);

  vtkFrameLabel(const vtkFrameLabel&) = delete;
  void operator=(const vtkFrameLabel&) = delete;

protected:
  vtkFrameLabel();
  ~vtkFrameLabel() override = default;
};

#endif
