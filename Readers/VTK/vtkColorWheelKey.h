// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkColorWheelKey_h
#define vtkColorWheelKey_h

#include "vtkDataObjectAlgorithm.h"
#include "vtkFieldAnalysis.h" // For the base class

/**
 * @class vtkColorWheelKey
 * @brief The key of the color wheel
 *
 * The output is a vtkImageData of RGBA bytes, to be drawn over a view.
 */
class VTKFIELDREADERSIO_EXPORT vtkColorWheelKey : public vtkFieldAnalysisOf(vtkDataObjectAlgorithm)
{
public:
  static vtkColorWheelKey* New();
  vtkTypeMacro(vtkColorWheelKey, vtkDataObjectAlgorithm);

  vtkColorWheelKey(const vtkColorWheelKey&) = delete;
  void operator=(const vtkColorWheelKey&) = delete;

protected:
  vtkColorWheelKey();
  ~vtkColorWheelKey() override = default;
};

#endif
