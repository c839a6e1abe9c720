// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFieldFileWriter.h"

#include "Core/IO/Paths.h"
#include "Engine/Writing/Writing.h"
#include "Formats/Formats.h"
#include "VTK/Algorithms.h"
#include "VTK/InputPort.h"
#include "VTK/OptionValues.h"
#include "VTK/Upstream.h"

#include <vtkErrorCode.h>
#include <vtkInformationVector.h>
#include <vtkMultiProcessController.h>

using namespace fieldreaders;

struct vtkFieldFileWriter::vtkInternals
{
  explicit vtkInternals(const FormatInfo& format)
    : Format(format)
    , Table(format.writer->options)
  {
  }

  const FormatInfo& Format;
  const OptionTable& Table;
  OptionValues Values;
  std::string FileName;
  std::string ErrorMessage;
  bool HasWritten = false;
};

vtkFieldFileWriter::vtkFieldFileWriter(const char* format)
  : Internals(std::make_unique<vtkInternals>(FormatNamed(format)))
{
  this->SetNumberOfOutputPorts(0);
}

vtkFieldFileWriter::~vtkFieldFileWriter() = default;

void vtkFieldFileWriter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << this->Internals->FileName << "\n";
  this->Internals->Values.Print(this->Internals->Table, os, indent);
  os << indent << "UseAllProcesses: " << this->UseAllProcesses << "\n";
}

void vtkFieldFileWriter::SetFileName(const char* name)
{
  this->Internals->FileName = name != nullptr ? name : "";
  this->Modified();
}

const char* vtkFieldFileWriter::GetFileName() const
{
  return this->Internals->FileName.c_str();
}

const char* vtkFieldFileWriter::GetErrorMessage() const
{
  return this->Internals->ErrorMessage.c_str();
}

void vtkFieldFileWriter::SetOption(const char* name, double value)
{
  if (this->Internals->Values.Set(this->Internals->Table, name, { value }))
  {
    this->Modified();
  }
}

double vtkFieldFileWriter::GetOption(const char* name) const
{
  return this->Internals->Values.Get(this->Internals->Table, name).front();
}

double vtkFieldFileWriter::GetOptionLimit(const char* name, bool isGreatest) const
{
  return LimitOf(this->Internals->Table, name, isGreatest);
}

int vtkFieldFileWriter::Write()
{
  this->Internals->HasWritten = false;
  this->Modified();
  this->Update();
  return this->Internals->HasWritten ? 1 : 0;
}

int vtkFieldFileWriter::RequestUpdateExtent(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* /*outputs*/)
{
  vtkMultiProcessController* all =
    this->UseAllProcesses ? vtkMultiProcessController::GetGlobalController() : nullptr;
  AskForPiece(inputs[0]->GetInformationObject(0), all != nullptr ? all->GetLocalProcessId() : 0,
    all != nullptr ? all->GetNumberOfProcesses() : 1, 0);
  return 1;
}

int vtkFieldFileWriter::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* /*outputs*/)
{
  vtkInternals& state = *this->Internals;
  state.ErrorMessage = RunAndLog(this, inputs[0]->GetInformationObject(0),
    [&](const Job& job)
    {
      InputPort input(this, 0);
      Operand operand = input.GetOperand();
      AddHistory(this->GetInputConnection(0, 0), operand);
      fieldreaders::Write(*state.Format.writer, ExpandHome(state.FileName), operand,
        state.Values.For(state.Table, this), job);
      state.HasWritten = true;
    });
  this->SetErrorCode(
    state.ErrorMessage.empty() ? vtkErrorCode::NoError : vtkErrorCode::UnknownError);
  return 1;
}
