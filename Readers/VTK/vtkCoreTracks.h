// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkCoreTracks_h
#define vtkCoreTracks_h

#include "vtkFieldAnalysis.h" // For the base class
#include "vtkTableAlgorithm.h"

/**
 * @class vtkCoreTracks
 * @brief Follows the cores of skyrmions and vortices through all time steps of an image
 *
 * The output has a row for each core and step, with its number, position, radius, polarity,
 * velocity, winding number and layer. Output port 1 has the paths as lines above the image. The
 * steps are read one at a time. In parallel the first process gets the whole result.
 *
 * Input array 0 chooses the vectors; by default they are the active ones.
 */
class VTKFIELDREADERSIO_EXPORT vtkCoreTracks : public vtkFieldAnalysisOf(vtkTableAlgorithm)
{
public:
  static vtkCoreTracks* New();
  vtkTypeMacro(vtkCoreTracks, vtkTableAlgorithm);

  /**
   * The axis across the layers: 0 for x, 1 for y, 2 for z. Default is 3, which takes z unless the
   * image is one sample thick along x or y only.
   */
  vtkFieldOptionMacro(Normal, int);

  /**
   * The layer to search, counted from 0. Default is -1: the middle layer of each magnetic film.
   */
  vtkFieldOptionMacro(Layer, int);

  vtkCoreTracks(const vtkCoreTracks&) = delete;
  void operator=(const vtkCoreTracks&) = delete;

protected:
  vtkCoreTracks();
  ~vtkCoreTracks() override = default;
};

#endif
