// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFirstPicture_h
#define vtkFirstPicture_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkTableAlgorithm.h"

/**
 * @class vtkFirstPicture
 * @brief Chooses how its input is best shown
 *
 * The plugin runs it where the data is, and applies the result to a display.
 */
class VTKFIELDREADERSIO_EXPORT vtkFirstPicture : public vtkFieldAnalysisOf(vtkTableAlgorithm)
{
public:
  static vtkFirstPicture* New();
  vtkTypeMacro(vtkFirstPicture, vtkTableAlgorithm);

  /**
   * "Reader", or the name of the nearest of our analyses up the pipeline.
   */
  void SetSource(const char* name) { this->SetTextOption("Source", name); }

  /**
   * The state of the display, as JSON.
   */
  void SetQuestion(const char* json) { this->SetTextOption("Question", json); }

  /**
   * The picture, as JSON.
   */
  const char* GetCaption() const { return this->LatestCaption(); }

  vtkFirstPicture(const vtkFirstPicture&) = delete;
  void operator=(const vtkFirstPicture&) = delete;

protected:
  vtkFirstPicture();
  ~vtkFirstPicture() override = default;
};

#endif
