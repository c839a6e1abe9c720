// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkModeMap_h
#define vtkModeMap_h

#include "vtkDataSetAlgorithm.h"
#include "vtkFieldAnalysis.h" // For the base class

/**
 * @class vtkModeMap
 * @brief The amplitude and phase of each sample of a run at one frequency
 *
 * The output is the mesh with the arrays Amplitude and Phase, in degrees, each by component. It
 * reads every frame of the input, whose times must be even, and its output has no time.
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkModeMap : public vtkFieldAnalysisOf(vtkDataSetAlgorithm)
{
public:
  static vtkModeMap* New();
  vtkTypeMacro(vtkModeMap, vtkDataSetAlgorithm);

  /**
   * In GHz. Default is 0, which takes the strongest.
   */
  vtkFieldOptionMacro(Frequency, double);

  /**
   * The frequency as text, which output port 1 has as a table.
   */
  const char* GetCaption() const { return this->LatestCaption(); }

  vtkModeMap(const vtkModeMap&) = delete;
  void operator=(const vtkModeMap&) = delete;

protected:
  vtkModeMap();
  ~vtkModeMap() override = default;
};

#endif
