// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFieldFileReader_h
#define vtkFieldFileReader_h

#include "vtkDataObjectAlgorithm.h"
#include "vtkFieldReadersIOModule.h" // For the export macro
#include "vtkSmartPointer.h"         // For the result of ReadBlock

#include <memory> // For std::unique_ptr
#include <string> // For std::string

class vtkDataArraySelection;
class vtkDataSet;

namespace fieldreaders
{
class Format;
class Timeline;
struct BlockRead;
}

/**
 * @class vtkFieldFileReader
 * @brief Base class of the readers of OVF, BOV, OpenDX and AVS field files
 *
 * It reads one file, or several as a time series, whole or in pieces. The type of the output
 * follows the files. A failed read logs one error, sets ErrorMessage and the error code, and
 * leaves the output empty; the pipeline goes on.
 *
 * A subclass names its format and adds its options.
 */
class VTKFIELDREADERSIO_EXPORT vtkFieldFileReader : public vtkDataObjectAlgorithm
{
public:
  vtkTypeMacro(vtkFieldFileReader, vtkDataObjectAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The files to read. Several are a time series. SetFileName replaces them all.
   */
  void SetFileName(const char* name);
  void AddFileName(const char* name);
  void ClearFileNames();
  int GetNumberOfFileNames() const;
  const char* GetFileName(int index = 0) const;
  ///@}

  /**
   * Whether the file is of this reader's format. A damaged one is, so that reading it can say why.
   */
  int CanReadFile(const char* name) const;

  /**
   * The arrays on offer, known after UpdateInformation. One that is off is not read or computed.
   */
  vtkDataArraySelection* GetArraySelection() const;

  /**
   * Why the latest read failed; empty after a good one.
   */
  const char* GetErrorMessage() const;

  vtkMTimeType GetMTime() override;

  vtkFieldFileReader(const vtkFieldFileReader&) = delete;
  void operator=(const vtkFieldFileReader&) = delete;

protected:
  vtkFieldFileReader();
  ~vtkFieldFileReader() override;

  int RequestDataObject(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestInformation(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

#ifndef __VTK_WRAP__
  virtual std::unique_ptr<fieldreaders::Format> MakeFormat() const = 0;

  /**
   * Called when the files have been opened, to offer arrays that are not their own.
   */
  virtual void OfferOtherArrays(const fieldreaders::Timeline& /*timeline*/) {}
  void OfferArray(const std::string& name, bool isOn);

  /**
   * Reads a piece of one block, with the arrays that are on.
   */
  virtual vtkSmartPointer<vtkDataSet> ReadBlock(const fieldreaders::BlockRead& read);
  bool IsArrayOn(const std::string& name) const;
#endif

private:
  void OpenIfChanged();
  void ReadStep(std::size_t step, vtkInformation* request, vtkDataObject* output);
  void Report(const std::string& error);

  struct vtkInternals;
  std::unique_ptr<vtkInternals> Internals;
};

#endif
