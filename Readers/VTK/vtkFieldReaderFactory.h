// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFieldReaderFactory_h
#define vtkFieldReaderFactory_h

#include "vtkFieldReadersIOModule.h" // For the export macro
#include "vtkObject.h"

class vtkFieldFileReader;

/**
 * @class vtkFieldReaderFactory
 * @brief Chooses the reader for a file
 */
class VTKFIELDREADERSIO_EXPORT vtkFieldReaderFactory : public vtkObject
{
public:
  static vtkFieldReaderFactory* New();
  vtkTypeMacro(vtkFieldReaderFactory, vtkObject);

  /**
   * A new reader for the extension of `name`, looking under ".gz" and ".series", or null if the
   * extension is unknown. It has no file name yet. The caller owns it.
   */
  VTK_NEWINSTANCE
  static vtkFieldFileReader* CreateReader(const char* name);

  vtkFieldReaderFactory(const vtkFieldReaderFactory&) = delete;
  void operator=(const vtkFieldReaderFactory&) = delete;

protected:
  vtkFieldReaderFactory() = default;
  ~vtkFieldReaderFactory() override = default;
};

#endif
