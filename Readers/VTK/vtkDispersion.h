// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkDispersion_h
#define vtkDispersion_h

#include "vtkDataObjectAlgorithm.h"
#include "vtkFieldAnalysis.h" // For the base class

/**
 * @class vtkDispersion
 * @brief The amplitude of the waves of a run over wave number and frequency
 *
 * The input is an image. The output is a vtkImageData over k in rad/nm and f in GHz, with the
 * point array Amplitude. It reads every frame of the input, and its output has no time.
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkDispersion : public vtkFieldAnalysisOf(vtkDataObjectAlgorithm)
{
public:
  static vtkDispersion* New();
  vtkTypeMacro(vtkDispersion, vtkDataObjectAlgorithm);

  /**
   * The first and the last frame to use, counted from 0. Default is 0 and -1, which is the last.
   */
  vtkFieldVectorOptionMacro(Frames, int, 2);

  /**
   * Along which the waves run: 0 for x, the default, 1 for y, 2 for z.
   */
  vtkFieldOptionMacro(Axis, int);

  /**
   * Of the unit vector: 0 for z, 1 for x, 2 for y. Default is 3, which takes the motion across each
   * sample's mean direction.
   */
  vtkFieldOptionMacro(Component, int);

  vtkDispersion(const vtkDispersion&) = delete;
  void operator=(const vtkDispersion&) = delete;

protected:
  vtkDispersion();
  ~vtkDispersion() override = default;
};

#endif
