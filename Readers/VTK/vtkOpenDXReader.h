// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkOpenDXReader_h
#define vtkOpenDXReader_h

#include "vtkFieldFileReader.h"

/**
 * @class vtkOpenDXReader
 * @brief Reads OpenDX files, such as the potentials that APBS writes
 *
 * The output is an image, a rectilinear, structured or unstructured grid, or a
 * vtkPartitionedDataSetCollection if the file has several meshes.
 */
class VTKFIELDREADERSIO_EXPORT vtkOpenDXReader : public vtkFieldFileReader
{
public:
  static vtkOpenDXReader* New();
  vtkTypeMacro(vtkOpenDXReader, vtkFieldFileReader);

  /**
   * Find the other NAME-PEn pieces of an APBS map beside the given one. Pieces that are given
   * together are always joined. Default is false.
   */
  vtkFieldFlagMacro(JoinPieces);

  vtkOpenDXReader(const vtkOpenDXReader&) = delete;
  void operator=(const vtkOpenDXReader&) = delete;

protected:
  vtkOpenDXReader();
  ~vtkOpenDXReader() override = default;
};

#endif
