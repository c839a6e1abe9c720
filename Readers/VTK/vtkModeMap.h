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
 * reads every frame of the input, and its output has no time.
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkModeMap : public vtkFieldAnalysisOf(vtkDataSetAlgorithm)
{
public:
  static vtkModeMap* New();
  vtkTypeMacro(vtkModeMap, vtkDataSetAlgorithm);

  enum Components
  {
    ALL_COMPONENTS = 0,
    SIGNED_X = 1,
    SIGNED_Y = 2,
    SIGNED_Z = 3
  };

  /**
   * The first and the last frame to use, counted from 0. Default is 0 and -1, which is the last.
   */
  vtkFieldVectorOptionMacro(Frames, int, 2);

  /**
   * In GHz. Default is 0, which takes the strongest.
   */
  vtkFieldOptionMacro(Frequency, double);

  /**
   * Default is ALL_COMPONENTS. The others add the array "Signed amplitude": one component at the
   * moment of its largest deflection.
   */
  vtkFieldOptionMacro(Component, int);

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
