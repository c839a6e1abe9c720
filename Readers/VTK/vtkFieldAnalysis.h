// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFieldAnalysis_h
#define vtkFieldAnalysis_h

#include "vtkAlgorithm.h"
#include "vtkFieldOptionMacros.h"    // For the options of subclasses
#include "vtkFieldReadersIOModule.h" // For export macro

#include <memory> // For std::unique_ptr

#ifdef __VTK_WRAP__
#define vtkFieldAnalysisOf(Base) Base
#else
#define vtkFieldAnalysisOf(Base) vtkFieldAnalysis<Base>

namespace fieldreaders
{
class AnalysisFilter;
}

/**
 * @class vtkFieldAnalysis
 * @brief Runs one of the engine's analyses as a filter of the kind Base
 *
 * The engine states the inputs, the options and the output. A failure logs one error and leaves the
 * output empty. An analysis that has a caption gives it as a table at output port 1, and one that
 * has paths gives them there as lines.
 * Several connections to any port but the first count as the blocks of one input.
 *
 * A subclass derives from vtkFieldAnalysisOf(Base), which the wrappers take for Base itself.
 */
template <class Base>
class VTKFIELDREADERSIO_EXPORT vtkFieldAnalysis : public Base
{
public:
  void PrintSelf(ostream& os, vtkIndent indent) override;
  vtkTypeBool ProcessRequest(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

  vtkFieldAnalysis(const vtkFieldAnalysis&) = delete;
  void operator=(const vtkFieldAnalysis&) = delete;

protected:
  explicit vtkFieldAnalysis(const char* analysis);
  ~vtkFieldAnalysis() override;

  int FillInputPortInformation(int port, vtkInformation* information) override;
  int FillOutputPortInformation(int port, vtkInformation* information) override;
  int RequestInformation(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestUpdateExtent(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int RequestData(
    vtkInformation* request, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

  void SetOption(const char* name, double value);
  void SetOptionVector(const char* name, const std::vector<double>& values);
  void GetOptionVector(const char* name, const int*& values);
  void GetOptionVector(const char* name, const double*& values);
  void SetTextOption(const char* name, const char* text);
  double GetOption(const char* name) const;
  double GetOptionLimit(const char* name, bool isGreatest) const;
  const char* LatestCaption() const;

private:
  std::unique_ptr<fieldreaders::AnalysisFilter> Filter;
};
#endif

#endif
