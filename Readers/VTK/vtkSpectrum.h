// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkSpectrum_h
#define vtkSpectrum_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkTableAlgorithm.h"

/**
 * @class vtkSpectrum
 * @brief The power spectrum of the unit vectors of a run
 *
 * The output has the columns "Frequency (GHz)", "Power" and "Power of mean", and the field array
 * "Peaks (GHz)". It reads every frame of the input, and its output has no time. The input may also
 * be the table of a run, which gives no "Power".
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkSpectrum : public vtkFieldAnalysisOf(vtkTableAlgorithm)
{
public:
  static vtkSpectrum* New();
  vtkTypeMacro(vtkSpectrum, vtkTableAlgorithm);

  enum Windows
  {
    NO_WINDOW = 0,
    HANN = 1
  };

  /**
   * The first and the last frame to use, counted from 0. Default is 0 and -1, which is the last.
   */
  vtkFieldVectorOptionMacro(Frames, int, 2);

  /**
   * Default is NO_WINDOW. HANN widens the peaks, and lowers the floor between them.
   */
  vtkFieldOptionMacro(Window, int);

  vtkSpectrum(const vtkSpectrum&) = delete;
  void operator=(const vtkSpectrum&) = delete;

protected:
  vtkSpectrum();
  ~vtkSpectrum() override = default;
};

#endif
