// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkBOVReader_h
#define vtkBOVReader_h

#include "vtkFieldFileReader.h"

/**
 * @class vtkBOVReader
 * @brief Reads VisIt's Brick Of Values headers (.bov) and lists of them (.visit)
 *
 * The output is a vtkImageData, or a vtkPartitionedDataSetCollection of them for a list that has
 * several blocks in each step.
 */
class VTKFIELDREADERSIO_EXPORT vtkBOVReader : public vtkFieldFileReader
{
public:
  static vtkBOVReader* New();
  vtkTypeMacro(vtkBOVReader, vtkFieldFileReader);

  vtkBOVReader(const vtkBOVReader&) = delete;
  void operator=(const vtkBOVReader&) = delete;

protected:
  vtkBOVReader() = default;
  ~vtkBOVReader() override = default;

#ifndef __VTK_WRAP__
  std::unique_ptr<fieldreaders::Format> MakeFormat() const override;
#endif
};

#endif
