// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFieldFileReader_h
#define vtkFieldFileReader_h

#include "vtkDataObjectAlgorithm.h"
#include "vtkFieldOptionMacros.h"    // For the options of subclasses
#include "vtkFieldReadersIOModule.h" // For export macro

#include <memory> // For std::unique_ptr

class vtkDataArraySelection;

#ifndef __VTK_WRAP__
namespace fieldreaders
{
class PipelineReader;
}
#endif

/**
 * @class vtkFieldFileReader
 * @brief Reads OVF, BOV, OpenDX, AVS field and PQR files, and the tables of runs
 *
 * It reads one file, or several as a time series, whole or in pieces. The type of the output
 * follows the files. A failed read logs one error, sets ErrorMessage and the error code, and
 * leaves the output empty; the pipeline goes on.
 *
 * This class takes the format from the first file's extension. A subclass reads one format,
 * whatever the extension, and has accessors for its options.
 */
class VTKFIELDREADERSIO_EXPORT vtkFieldFileReader : public vtkDataObjectAlgorithm
{
public:
  static vtkFieldFileReader* New();
  vtkTypeMacro(vtkFieldFileReader, vtkDataObjectAlgorithm);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  ///@{
  /**
   * The files to read. Several are a time series. SetFileName replaces them all. A relative name
   * counts from the working directory at the time when it is given.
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

  ///@{
  /**
   * The first and the last sample to read along x, y and z. Negative ones count from the end.
   * Default is 0, -1, 0, -1, 0, -1.
   */
  void SetRegion(int firstX, int lastX, int firstY, int lastY, int firstZ, int lastZ);
  void SetRegion(const int ends[6]); // NOLINT(*-c-arrays)
  int* GetRegion() VTK_SIZEHINT(6);
  ///@}

  ///@{
  /**
   * Read every n-th sample along x, y and z, from the first of the region. Default is 1, 1, 1.
   */
  void SetStride(int alongX, int alongY, int alongZ);
  void SetStride(const int steps[3]); // NOLINT(*-c-arrays)
  int* GetStride() VTK_SIZEHINT(3);
  ///@}

  /**
   * The files' samples along x, y and z, known after UpdateInformation; zeros without axes.
   */
  int* GetSampleCounts() VTK_SIZEHINT(3);

  ///@{
  /**
   * Any option of the format that is one number, by the name of its property.
   */
  void SetOption(const char* name, double value);
  double GetOption(const char* name) const;
  ///@}

  ///@{
  /**
   * Whether the output will be drawn. Its arrays then know their ranges, and a large film comes
   * with a texture. Default is false; ParaView turns it on.
   */
  void SetForDisplay(bool isOn);
  bool GetForDisplay() const;
  ///@}

  /**
   * With WholeRun or FollowRun, adds the frames that the run has written since it was opened.
   */
  void FindNewFiles();

  /**
   * With FollowRun, looks for new frames now and then, and tells whether it has found some.
   */
  bool GetNeedsUpdate();

  /**
   * Why the latest read failed; empty after a good one.
   */
  const char* GetErrorMessage() const;

  /**
   * The next update opens the files again.
   */
  void Modified() override;
  vtkMTimeType GetMTime() override;

#ifndef __VTK_WRAP__
  /**
   * For this module's filters and writers.
   */
  fieldreaders::PipelineReader& GetEngine();
#endif

  vtkFieldFileReader(const vtkFieldFileReader&) = delete;
  void operator=(const vtkFieldFileReader&) = delete;

protected:
  explicit vtkFieldFileReader(const char* format = nullptr);
  ~vtkFieldFileReader() override;

  int RequestDataObject(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestInformation(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

  double GetOptionLimit(const char* name, bool isGreatest) const;

private:
  void SetOptionVector(const char* name, const std::vector<double>& values);
  /** Logs the engine's messages. True if the steps have changed. */
  bool ReportMessages();

  struct vtkInternals;
  std::unique_ptr<vtkInternals> Internals;
};

#endif
