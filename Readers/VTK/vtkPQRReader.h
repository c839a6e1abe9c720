// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkPQRReader_h
#define vtkPQRReader_h

#include "vtkFieldFileReader.h"

/**
 * @class vtkPQRReader
 * @brief Reads the atoms of a PQR file, as PDB2PQR writes it
 *
 * The output is a vtkUnstructuredGrid with a vertex for each atom, and the point arrays Charge,
 * Radius, "Residue number", "Atom name", "Residue name", Chain and "Insertion code". In parallel
 * the first piece has all atoms, since a surface needs them together.
 */
class VTKFIELDREADERSIO_EXPORT vtkPQRReader : public vtkFieldFileReader
{
public:
  static vtkPQRReader* New();
  vtkTypeMacro(vtkPQRReader, vtkFieldFileReader);

  vtkPQRReader(const vtkPQRReader&) = delete;
  void operator=(const vtkPQRReader&) = delete;

protected:
  vtkPQRReader();
  ~vtkPQRReader() override = default;
};

#endif
