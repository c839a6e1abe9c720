// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Reading.h"

#include "Core/Error.h"
#include "Core/Strings.h"

#include <vtkCommand.h>
#include <vtkFieldReaderFactory.h>
#include <vtkInformation.h>
#include <vtkOVFReader.h>
#include <vtkOpenDXReader.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <csignal>
#include <iostream>

namespace fieldreaders::command
{
namespace
{
volatile std::sig_atomic_t isInterrupted = 0;
}

void CatchInterrupts()
{
  for (const int signal : { SIGINT, SIGTERM })
  {
    std::signal(signal, [](int) { isInterrupted = 1; });
  }
}

void ThrowIfInterrupted()
{
  if (isInterrupted != 0)
  {
    throw Cancelled();
  }
}

Reading::Reading(const std::vector<std::string>& files, const Arguments& arguments)
  : Reader(vtkSmartPointer<vtkFieldFileReader>::Take(
      vtkFieldReaderFactory::CreateReader(files.front().c_str())))
{
  if (this->Reader == nullptr)
  {
    throw Error(
      files.front(), "expected the extension of an OVF, BOV, OpenDX, AVS field or PQR file");
  }
  for (const std::string& file : files)
  {
    this->Reader->AddFileName(file.c_str());
  }
  if (auto* ovf = vtkOVFReader::SafeDownCast(this->Reader))
  {
    ovf->SetWholeRun(arguments.wholeRun);
    ovf->SetLengthUnit(arguments.keepsUnits ? vtkOVFReader::AS_IN_FILE : vtkOVFReader::AUTOMATIC);
  }
  if (auto* dx = vtkOpenDXReader::SafeDownCast(this->Reader))
  {
    dx->SetJoinPieces(arguments.joinPieces);
  }
  for (const unsigned long event :
    { vtkCommand::ErrorEvent, vtkCommand::WarningEvent, vtkCommand::ProgressEvent })
  {
    this->Reader->AddObserver(event, this, &Reading::OnEvent);
  }

  this->Reader->UpdateInformation();
  this->ThrowIfFailed();
  vtkInformation* information = this->Reader->GetOutputInformation(0);
  if (const double* times = information->Get(vtkStreamingDemandDrivenPipeline::TIME_STEPS()))
  {
    this->StepTimes.assign(
      times, times + information->Length(vtkStreamingDemandDrivenPipeline::TIME_STEPS()));
  }
}

void Reading::OnEvent(vtkObject* /*caller*/, unsigned long event, void* data)
{
  if (event == vtkCommand::WarningEvent)
  {
    // VTK puts its source line and the object's address first.
    const std::string_view text = static_cast<const char*>(data);
    std::cerr << "fieldreaders: warning: " << Trim(text.substr(text.find("): ") + 2)) << "\n";
  }
  if (event == vtkCommand::ProgressEvent && this->OnProgress)
  {
    this->OnProgress(this->Reader->GetProgress());
  }
  if (isInterrupted != 0)
  {
    this->Reader->SetAbortExecute(1);
  }
}

void Reading::ThrowIfFailed() const
{
  ThrowIfInterrupted();
  if (*this->Reader->GetErrorMessage() != '\0')
  {
    throw std::runtime_error(this->Reader->GetErrorMessage());
  }
}

vtkDataObject* Reading::Read(std::size_t step, const std::function<void(double)>& onProgress)
{
  this->OnProgress = onProgress;
  this->Reader->UpdateTimeStep(this->StepTimes.empty() ? 0 : this->StepTimes[step]);
  this->ThrowIfFailed();
  return this->Reader->GetOutputDataObject(0);
}
}
