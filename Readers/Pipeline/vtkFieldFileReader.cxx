// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFieldFileReader.h"

#include "Pipeline/ArraySelection.h"
#include "Pipeline/BlockRead.h"
#include "Pipeline/Guard.h"
#include "Series/SeriesFile.h"
#include "Series/Timeline.h"

#include <vtkDataArraySelection.h>
#include <vtkDataSet.h>
#include <vtkErrorCode.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkNew.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <utility>

using namespace fieldreaders;
using Pipeline = vtkStreamingDemandDrivenPipeline;

struct vtkFieldFileReader::vtkInternals
{
  std::vector<std::string> FileNames;
  vtkNew<vtkDataArraySelection> Selection;
  /// The names that were last on offer without being the files' own.
  std::set<std::string> OtherArrays;
  /// As of the latest read.
  std::set<std::string> ArraysOff;

  std::optional<Timeline> Steps;
  vtkTimeStamp OpenTime;

  std::string ErrorMessage;
  std::set<std::string> GivenWarnings;

  Outline GetOutline() const { return this->Steps ? this->Steps->GetOutline() : Outline(); }
};

vtkFieldFileReader::vtkFieldFileReader()
  : Internals(std::make_unique<vtkInternals>())
{
  this->SetNumberOfInputPorts(0);
}

vtkFieldFileReader::~vtkFieldFileReader() = default;

void vtkFieldFileReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  for (const std::string& name : this->Internals->FileNames)
  {
    os << indent << "FileName: " << name << "\n";
  }
  os << indent << "ErrorMessage: " << this->Internals->ErrorMessage << "\n";
  os << indent << "ArraySelection:\n";
  this->Internals->Selection->PrintSelf(os, indent.GetNextIndent());
}

void vtkFieldFileReader::SetFileName(const char* name)
{
  const std::string copy = name != nullptr ? name : "";
  if (this->Internals->FileNames == std::vector{ copy })
  {
    return;
  }
  this->ClearFileNames();
  this->AddFileName(copy.c_str());
}

void vtkFieldFileReader::AddFileName(const char* name)
{
  if (name != nullptr && *name != '\0')
  {
    this->Internals->FileNames.emplace_back(name);
  }
  this->Modified();
}

void vtkFieldFileReader::ClearFileNames()
{
  this->Internals->FileNames.clear();
  this->Modified();
}

int vtkFieldFileReader::GetNumberOfFileNames() const
{
  return static_cast<int>(this->Internals->FileNames.size());
}

const char* vtkFieldFileReader::GetFileName(int index) const
{
  return index >= 0 && index < this->GetNumberOfFileNames()
    ? this->Internals->FileNames[index].c_str()
    : nullptr;
}

int vtkFieldFileReader::CanReadFile(const char* name) const
{
  // A file that cannot even be looked at is taken too, so that the user learns the cause.
  bool isForeign = name == nullptr;
  Guard("",
    [&] {
      isForeign = isForeign || (!IsSeriesFile(name) && !this->MakeFormat()->RecognizesFile(name));
    });
  return isForeign ? 0 : 1;
}

vtkDataArraySelection* vtkFieldFileReader::GetArraySelection() const
{
  return this->Internals->Selection;
}

const char* vtkFieldFileReader::GetErrorMessage() const
{
  return this->Internals->ErrorMessage.c_str();
}

vtkMTimeType vtkFieldFileReader::GetMTime()
{
  return std::max(this->Superclass::GetMTime(), this->Internals->Selection->GetMTime());
}

void vtkFieldFileReader::OfferArray(const std::string& name, bool isOn)
{
  this->Internals->Selection->AddArray(name.c_str(), isOn);
  this->Internals->OtherArrays.insert(name);
}

bool vtkFieldFileReader::IsArrayOn(const std::string& name) const
{
  return this->Internals->ArraysOff.count(name) == 0;
}

void vtkFieldFileReader::Report(const std::string& error)
{
  // The pipeline asks again and again for an output that stays empty.
  const bool isNew = std::exchange(this->Internals->ErrorMessage, error) != error;
  this->ErrorCode = error.empty() ? vtkErrorCode::NoError : vtkErrorCode::FileFormatError;
  if (isNew && !error.empty())
  {
    vtkErrorMacro(<< error);
  }
}

void vtkFieldFileReader::OpenIfChanged()
{
  vtkInternals& state = *this->Internals;
  if (state.OpenTime > this->Superclass::GetMTime())
  {
    return;
  }
  state.Steps.reset();
  state.GivenWarnings.clear();
  state.ErrorMessage.clear();
  const auto open = [&]
  {
    const Timeline& steps =
      state.Steps.emplace(this->MakeFormat(), state.FileNames, ProgressOf(this));
    OfferOwnArrays(
      state.Selection, steps.GetOutline().arrays, std::exchange(state.OtherArrays, {}));
    this->OfferOtherArrays(steps);
  };
  const Outcome outcome =
    state.FileNames.empty() ? Outcome() : Guard(state.FileNames.front(), open);
  if (outcome.isCancelled || !outcome.error.empty())
  {
    state.Steps.reset();
  }
  if (!outcome.isCancelled)
  {
    state.OpenTime.Modified();
  }
  this->Report(outcome.error);
}

int vtkFieldFileReader::RequestDataObject(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  this->OpenIfChanged();
  const vtkSmartPointer<vtkDataObject> wanted = NewDataObject(this->Internals->GetOutline().kind);
  vtkDataObject* output = vtkDataObject::GetData(outputs);
  if (output == nullptr || output->GetDataObjectType() != wanted->GetDataObjectType())
  {
    outputs->GetInformationObject(0)->Set(vtkDataObject::DATA_OBJECT(), wanted);
  }
  return 1;
}

int vtkFieldFileReader::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkInformation* information = outputs->GetInformationObject(0);
  PublishOutline(this->Internals->GetOutline(), information);
  information->Remove(Pipeline::TIME_STEPS());
  information->Remove(Pipeline::TIME_RANGE());
  if (this->Internals->Steps && !this->Internals->Steps->Times().empty())
  {
    const std::vector<double>& times = this->Internals->Steps->Times();
    information->Set(Pipeline::TIME_STEPS(), times.data(), static_cast<int>(times.size()));
    information->Set(Pipeline::TIME_RANGE(), std::array{ times.front(), times.back() }.data(), 2);
  }
  return 1;
}

int vtkFieldFileReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkInternals& state = *this->Internals;
  vtkInformation* information = outputs->GetInformationObject(0);
  vtkDataObject* output = vtkDataObject::GetData(information);
  output->Initialize();
  if (state.FileNames.empty())
  {
    this->Report("no file is given: set FileName");
  }
  if (!state.Steps)
  {
    return 1;
  }

  const std::vector<double>& times = state.Steps->Times();
  const std::size_t step = information->Has(Pipeline::UPDATE_TIME_STEP()) != 0
    ? StepAt(times, information->Get(Pipeline::UPDATE_TIME_STEP()))
    : 0;
  const std::string& opened =
    state.FileNames.size() == 1 ? state.FileNames.front() : state.Steps->PathOf(step);
  this->Report(Guard(opened, [&] { this->ReadStep(step, information, output); }).error);
  if (!times.empty())
  {
    output->GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), times[step]);
  }
  return 1;
}

void vtkFieldFileReader::ReadStep(std::size_t step, vtkInformation* request, vtkDataObject* output)
{
  Timeline& steps = *this->Internals->Steps;
  const std::string& path = steps.PathOf(step);
  this->Internals->ArraysOff = NamesThatAreOff(this->Internals->Selection);
  Context context;
  context.progress = ProgressOf(this);
  steps.Visit(step, context,
    [&](const Frame& frame)
    {
      const auto readBlock = [&](const Block& block, const Piece& piece,
                               const fieldreaders::Progress& progress) {
        return this->ReadBlock({ block, { piece, path, progress }, frame.time, context });
      };
      output->ShallowCopy(
        ReadFrame(frame, steps.GetOutline(), request, { {}, path, context.progress }, readBlock));
    });
  for (const std::string& warning : context.warnings)
  {
    if (this->Internals->GivenWarnings.insert(warning).second)
    {
      vtkWarningMacro(<< warning);
    }
  }
}

vtkSmartPointer<vtkDataSet> vtkFieldFileReader::ReadBlock(const BlockRead& read)
{
  Block block = read.block;
  const auto isOff = [&](const Array& array) { return !this->IsArrayOn(array.name); };
  block.arrays.erase(
    std::remove_if(block.arrays.begin(), block.arrays.end(), isOff), block.arrays.end());
  return ReadDataSet(block, read.request);
}
