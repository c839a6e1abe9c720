// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFieldFileReader.h"

#include "Engine/Runs/Times.h"
#include "Formats/Formats.h"
#include "VTK/ArrayChoice.h"
#include "VTK/Conversion/Algorithms.h"
#include "VTK/Conversion/FromVtk.h"
#include "VTK/Conversion/OptionValues.h"
#include "VTK/Conversion/ToVtk.h"

#include <vtkErrorCode.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using namespace fieldreaders;
using Pipeline = vtkStreamingDemandDrivenPipeline;

struct vtkFieldFileReader::vtkInternals
{
  vtkInternals(vtkFieldFileReader* self, const char* format)
    : Self(self)
    , OwnFormat(format != nullptr ? &FormatNamed(format) : nullptr)
  {
  }

  const OptionTable& Table() const
  {
    static const OptionTable ofAnyGrid = options::WithRegion({});
    const FormatInfo* format = this->OwnFormat != nullptr || this->FileNames.empty()
      ? this->OwnFormat
      : FindFormat(this->FileNames.front());
    return format != nullptr ? format->options : ofAnyGrid;
  }

  void Set(const char* name, std::vector<double> values)
  {
    if (this->Values.Set(this->Table(), name, std::move(values)))
    {
      this->Self->Modified();
    }
  }

  template <std::size_t Size>
  int* Get(const char* name, std::array<int, Size>& place) const
  {
    const std::vector<double> values = this->Values.Get(this->Table(), name);
    std::copy_n(values.begin(), std::min(values.size(), Size), place.begin());
    return place.data();
  }

  /// The array selection has a time of its own, since it needs no new listing.
  bool IsOpen() const { return this->OpenTime > this->Self->vtkObject::GetMTime(); }

  void Report(const std::optional<Diagnostic>& failure)
  {
    // The pipeline asks again and again for an output that stays empty.
    if (!failure || failure->ToString() != this->ErrorMessage)
    {
      this->ErrorMessage = bridge::LogError(this->Self, failure);
    }
    this->Self->ErrorCode =
      this->ErrorMessage.empty() ? vtkErrorCode::NoError : vtkErrorCode::FileFormatError;
  }

  void Open()
  {
    this->Engine.reset();
    this->GivenWarnings.clear();
    this->ErrorMessage.clear();
    const auto open = [&]
    {
      const FormatInfo& format =
        this->OwnFormat != nullptr ? *this->OwnFormat : FormatOf(this->FileNames.front());
      this->Engine.emplace(format, this->FileNames, this->Values.For(format.options, this->Self),
        bridge::JobFor(this->Self).progress);
    };
    const std::optional<Diagnostic> failure =
      this->FileNames.empty() ? std::nullopt : Attempt(open, this->FileNames.front());
    if (!failure || failure->kind != ErrorKind::Cancelled)
    {
      this->OpenTime.Modified();
    }
    this->Report(failure);
  }

  /// Makes the pipeline ask again, without opening the files again.
  void NoteNewSteps()
  {
    this->Self->Modified();
    this->OpenTime.Modified();
  }

  Request ChosenRequest() const
  {
    Request request = this->Engine->DefaultRequest();
    request.arrays = this->Arrays.Settings();
    request.isForDisplay = this->IsForDisplay;
    return request;
  }

  void OfferArrays()
  {
    if (this->Engine && this->Engine->GetMetadata().firstBlock)
    {
      Attempt(
        [&]
        {
          this->Arrays.Offer(this->Engine->Offers(this->ChosenRequest()),
            this->ListsSiblings ? this->Engine->SiblingNames() : std::vector<std::string>());
        });
    }
  }

  OutputInformation DescribeOutput() const
  {
    return this->Engine ? this->Engine->OutputInformationFor(this->ChosenRequest())
                        : OutputInformation();
  }

  void Read(vtkInformation* information, vtkDataObject* output)
  {
    const OutputInformation promise = this->DescribeOutput();
    Request request = this->ChosenRequest();
    const std::vector<double> times = this->Engine->GetMetadata().times;
    request.step = information->Has(Pipeline::UPDATE_TIME_STEP()) != 0
      ? StepAt(times, information->Get(Pipeline::UPDATE_TIME_STEP()))
      : 0;
    request.piece = { information->Get(Pipeline::UPDATE_PIECE_NUMBER()),
      std::max(information->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()), 1),
      information->Get(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS()) };
    if (promise.grid && information->Has(Pipeline::UPDATE_EXTENT()) != 0)
    {
      request.piece.points = bridge::PointsIn(information->Get(Pipeline::UPDATE_EXTENT()));
    }
    const Job job = bridge::JobFor(this->Self);
    const std::optional<Diagnostic> failure = Attempt(
      [&]
      {
        if (request.piece.index < request.piece.count)
        {
          const std::vector<DataSet> blocks = this->Engine->Read(request, job).blocks;
          output->ShallowCopy(promise.kind == MeshKind::Collection ? bridge::ToCollection(blocks)
                                                                   : bridge::ToVtk(blocks.front()));
        }
      });
    for (const Diagnostic& warning : job.warnings->All())
    {
      if (!failure && this->GivenWarnings.insert(warning.ToString()).second)
      {
        bridge::LogWarning(this->Self, warning);
      }
    }
    this->Report(failure);
    if (failure && failure->kind == ErrorKind::StepsChanged)
    {
      this->NoteNewSteps();
    }
    if (!times.empty())
    {
      output->GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), times[request.step]);
    }
  }

  vtkFieldFileReader* Self;
  const FormatInfo* OwnFormat;
  std::vector<std::string> FileNames;
  bridge::OptionValues Values;
  bool IsForDisplay = false;
  ArrayChoice Arrays;
  /// Finding them lists the folder, which a script that never asks for them is spared.
  bool ListsSiblings = false;

  std::optional<Reader> Engine;
  vtkTimeStamp OpenTime;
  std::string ErrorMessage;
  std::set<std::string> GivenWarnings;

  std::array<int, 6> RegionEnds{};
  std::array<int, 3> Stride{};
  std::array<int, 3> SampleCounts{};
};

vtkStandardNewMacro(vtkFieldFileReader);

vtkFieldFileReader::vtkFieldFileReader(const char* format)
  : Internals(std::make_unique<vtkInternals>(this, format))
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
  this->Internals->Values.Print(this->Internals->Table(), os, indent);
  os << indent << "ForDisplay: " << this->Internals->IsForDisplay << "\n";
  os << indent << "ErrorMessage: " << this->Internals->ErrorMessage << "\n";
  os << indent << "ArraySelection:\n";
  this->Internals->Arrays.Selection()->PrintSelf(os, indent.GetNextIndent());
}

void vtkFieldFileReader::SetFileName(const char* name)
{
  const std::string copy = name != nullptr ? name : "";
  if (this->Internals->FileNames != std::vector{ copy })
  {
    this->ClearFileNames();
    this->AddFileName(copy.c_str());
  }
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
  const FormatInfo* format = this->Internals->OwnFormat != nullptr || name == nullptr
    ? this->Internals->OwnFormat
    : FindFormat(name);
  return name != nullptr && format != nullptr && MayBeOf(*format, name) ? 1 : 0;
}

vtkDataArraySelection* vtkFieldFileReader::GetArraySelection() const
{
  if (!std::exchange(this->Internals->ListsSiblings, true) && this->Internals->IsOpen())
  {
    this->Internals->OfferArrays();
  }
  return this->Internals->Arrays.Selection();
}

void vtkFieldFileReader::SetRegion(
  int firstX, int lastX, int firstY, int lastY, int firstZ, int lastZ)
{
  this->SetRegion(std::array{ firstX, lastX, firstY, lastY, firstZ, lastZ }.data());
}

void vtkFieldFileReader::SetRegion(const int ends[6]) // NOLINT(*-c-arrays)
{
  this->Internals->Set("Region", { ends, ends + 6 });
}

int* vtkFieldFileReader::GetRegion()
{
  return this->Internals->Get("Region", this->Internals->RegionEnds);
}

void vtkFieldFileReader::SetStride(int alongX, int alongY, int alongZ)
{
  this->SetStride(std::array{ alongX, alongY, alongZ }.data());
}

void vtkFieldFileReader::SetStride(const int steps[3]) // NOLINT(*-c-arrays)
{
  this->Internals->Set("Stride", { steps, steps + 3 });
}

int* vtkFieldFileReader::GetStride()
{
  return this->Internals->Get("Stride", this->Internals->Stride);
}

int* vtkFieldFileReader::GetSampleCounts()
{
  const Index3 counts =
    this->Internals->Engine ? this->Internals->Engine->GetMetadata().sampleCounts : Index3{};
  std::copy(counts.begin(), counts.end(), this->Internals->SampleCounts.begin());
  return this->Internals->SampleCounts.data();
}

void vtkFieldFileReader::SetOption(const char* name, double value)
{
  this->Internals->Set(name != nullptr ? name : "", { value });
}

double vtkFieldFileReader::GetOption(const char* name) const
{
  const std::vector<double> values =
    this->Internals->Values.Get(this->Internals->Table(), name != nullptr ? name : "");
  return values.empty() ? 0 : values.front();
}

double vtkFieldFileReader::GetOptionLimit(const char* name, bool isGreatest) const
{
  return bridge::LimitOf(this->Internals->Table(), name, isGreatest);
}

void vtkFieldFileReader::SetForDisplay(bool isOn)
{
  if (std::exchange(this->Internals->IsForDisplay, isOn) != isOn)
  {
    this->Modified();
  }
}

bool vtkFieldFileReader::GetForDisplay() const
{
  return this->Internals->IsForDisplay;
}

void vtkFieldFileReader::FindNewFiles()
{
  vtkInternals& state = *this->Internals;
  if (state.Engine && state.IsOpen() && state.Engine->IsWholeRun())
  {
    bridge::LogError(this, Attempt([&] { state.Engine->Refresh(); }));
    // Also without new files, so that all processes go on alike.
    state.NoteNewSteps();
  }
}

bool vtkFieldFileReader::GetNeedsUpdate()
{
  vtkInternals& state = *this->Internals;
  const bool hasNewSteps = state.Engine && state.IsOpen() && state.Engine->Follow();
  if (hasNewSteps)
  {
    state.NoteNewSteps();
  }
  return hasNewSteps;
}

const char* vtkFieldFileReader::GetErrorMessage() const
{
  return this->Internals->ErrorMessage.c_str();
}

vtkMTimeType vtkFieldFileReader::GetMTime()
{
  return std::max(this->Superclass::GetMTime(), this->Internals->Arrays.Selection()->GetMTime());
}

int vtkFieldFileReader::RequestDataObject(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  if (!this->Internals->IsOpen())
  {
    this->Internals->Open();
  }
  const vtkSmartPointer<vtkDataObject> wanted =
    bridge::NewDataObject(this->Internals->DescribeOutput().kind);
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
  vtkInternals& state = *this->Internals;
  vtkInformation* information = outputs->GetInformationObject(0);
  state.OfferArrays();
  const OutputInformation promise = state.DescribeOutput();
  bridge::PublishGrid(information, promise.kind, promise.grid, promise.pointScalars);
  bridge::PublishTimes(
    information, state.Engine ? state.Engine->GetMetadata().times : std::vector<double>());
  information->Remove(promise.grid ? CAN_HANDLE_PIECE_REQUEST() : CAN_PRODUCE_SUB_EXTENT());
  information->Set(promise.grid ? CAN_PRODUCE_SUB_EXTENT() : CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

int vtkFieldFileReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkInternals& state = *this->Internals;
  vtkDataObject* output = vtkDataObject::GetData(outputs);
  output->Initialize();
  if (state.FileNames.empty())
  {
    state.Report(UsageError("no file is given: set FileName").GetDiagnostic());
  }
  if (state.Engine)
  {
    state.Read(outputs->GetInformationObject(0), output);
  }
  return 1;
}
