// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFrameMarker_h
#define vtkFrameMarker_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkTableAlgorithm.h"

/**
 * @class vtkFrameMarker
 * @brief Marks a frame's row in the table of its run
 *
 * Input port 0 takes the table, and port 1 the frames. The output is the table with a column
 * "NAME at frame" for each average, which is NaN in all other rows.
 */
class VTKFIELDREADERSIO_EXPORT vtkFrameMarker : public vtkFieldAnalysisOf(vtkTableAlgorithm)
{
public:
  static vtkFrameMarker* New();
  vtkTypeMacro(vtkFrameMarker, vtkTableAlgorithm);

  vtkFrameMarker(const vtkFrameMarker&) = delete;
  void operator=(const vtkFrameMarker&) = delete;

protected:
  vtkFrameMarker();
  ~vtkFrameMarker() override = default;
};

#endif
