// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFieldFileWriter_h
#define vtkFieldFileWriter_h

#include "vtkDataObjectAlgorithm.h"
#include "vtkFieldOptionMacros.h"    // For the options
#include "vtkFieldReadersIOModule.h" // For export macro

#include <memory> // For std::unique_ptr

/**
 * @class vtkFieldFileWriter
 * @brief Base class of the writers of OVF and OpenDX files
 *
 * It saves one array of an image. Input array 0 chooses it; by default it is the result of the
 * last filter that computed one, or else the one that was read. A failed write logs one error, sets
 * ErrorMessage and the error code, and leaves the old file as it was.
 */
class VTKFIELDREADERSIO_EXPORT vtkFieldFileWriter : public vtkDataObjectAlgorithm
{
public:
  vtkTypeMacro(vtkFieldFileWriter, vtkDataObjectAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The file to write. A name that ends in .gz is compressed.
   */
  void SetFileName(const char* name);
  const char* GetFileName() const;
  ///@}

  /**
   * Save every step of the input, as NAME_000000.EXT and so on. Default is false.
   */
  vtkFieldFlagMacro(WriteTimeSteps);

  ///@{
  /**
   * Whether all processes of the global controller call Write, and give one file together.
   * Default is false; ParaView turns it on.
   */
  vtkSetMacro(UseAllProcesses, bool);
  vtkGetMacro(UseAllProcesses, bool);
  ///@}

  /**
   * Returns 1 if it has succeeded.
   */
  int Write();

  /**
   * Why the latest write failed; empty after a good one.
   */
  const char* GetErrorMessage() const;

  vtkFieldFileWriter(const vtkFieldFileWriter&) = delete;
  void operator=(const vtkFieldFileWriter&) = delete;

protected:
  explicit vtkFieldFileWriter(const char* format);
  ~vtkFieldFileWriter() override;

  int RequestUpdateExtent(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

  void SetOption(const char* name, double value);
  double GetOption(const char* name) const;
  double GetOptionLimit(const char* name, bool isGreatest) const;

private:
  struct vtkInternals;
  std::unique_ptr<vtkInternals> Internals;
  bool UseAllProcesses = false;
};

#endif
