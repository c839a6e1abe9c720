// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFirstPicture_h
#define vtkFirstPicture_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkTableAlgorithm.h"

/**
 * @class vtkFirstPicture
 * @brief Chooses how its input is best shown
 *
 * The plugin runs it where the data is, and applies the result to a new display.
 */
class VTKFIELDREADERSIO_EXPORT vtkFirstPicture : public vtkFieldAnalysisOf(vtkTableAlgorithm)
{
public:
  static vtkFirstPicture* New();
  vtkTypeMacro(vtkFirstPicture, vtkTableAlgorithm);

  /**
   * "Reader", the name of the analysis that made the input, or empty for any other filter.
   */
  void SetSource(const char* name) { this->SetTextOption("Source", name); }

  /**
   * The array that the display has now.
   */
  void SetColoredBy(const char* name) { this->SetTextOption("ColoredBy", name); }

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
