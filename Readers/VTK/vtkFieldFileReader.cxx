// SPDX-License-Identifier: BSD-3-Clause
#include "vtkFieldFileReader.h"

#include "Core/IO/Paths.h"
#include "Engine/PipelineReader.h"
#include "Formats/Formats.h"
#include "VTK/Algorithms.h"
#include "VTK/Conversion/FromVtk.h"
#include "VTK/Conversion/ToVtk.h"
#include "VTK/OptionValues.h"

#include <vtkDataArraySelection.h>
#include <vtkErrorCode.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkNew.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using namespace fieldreaders;
using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{
std::string PathOfName(const std::string& name)
{
  return AbsolutePath(ExpandHome(name));
}
}

struct vtkFieldFileReader::vtkInternals
{
  const OptionTable& Table() const
  {
    static const OptionTable ofAnyGrid = options::WithRegion({});
    const FormatInfo* format = this->Settings.format;
    if (format == nullptr && !this->FileNames.empty())
    {
      format = FindFormat(this->FileNames.front());
    }
    return format != nullptr ? format->options : ofAnyGrid;
  }

  bool IsOpen() const { return this->Engine.IsOpen(this->Settings.revision); }

  /// Brings the information and the array selection up to date.
  void Update(const fieldreaders::Progress& progress)
  {
    this->Settings.arrays.clear();
    for (int i = 0; i < this->Selection->GetNumberOfArrays(); ++i)
    {
      this->Settings.arrays[this->Selection->GetArrayName(i)] =
        this->Selection->GetArraySetting(i) != 0;
    }
    this->Information = this->Engine.Update(this->Settings, progress);
    if (this->Information.arrays)
    {
      this->Select(*this->Information.arrays);
    }
  }

  void Select(const std::vector<std::pair<std::string, bool>>& arrays) const
  {
    // Adding them one by one would search the list for each.
    std::vector<const char*> names;
    names.reserve(arrays.size());
    for (const auto& array : arrays)
    {
      names.push_back(array.first.c_str());
    }
    this->Selection->RemoveAllArrays();
    this->Selection->SetArrays(names.data(), static_cast<int>(names.size()));
    for (const auto& [name, isOn] : arrays)
    {
      if (!isOn)
      {
        this->Selection->DisableArray(name.c_str());
      }
    }
  }

  /// As they were given. The settings have them as absolute paths.
  std::vector<std::string> FileNames;
  OptionValues Values;
  vtkNew<vtkDataArraySelection> Selection;
  PipelineSettings Settings;

  PipelineReader Engine;
  PipelineInformation Information;
  std::array<int, 3> SampleCounts{};
};

vtkStandardNewMacro(vtkFieldFileReader);

vtkFieldFileReader::vtkFieldFileReader(const char* format)
  : Internals(std::make_unique<vtkInternals>())
{
  this->Internals->Settings.format = format != nullptr ? &FormatNamed(format) : nullptr;
  this->Internals->Settings.options = [this](const OptionTable& table)
  { return this->Internals->Values.For(table, this); };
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
  os << indent << "ForDisplay: " << this->GetForDisplay() << "\n";
  os << indent << "ErrorMessage: " << this->GetErrorMessage() << "\n";
  os << indent << "ArraySelection:\n";
  this->Internals->Selection->PrintSelf(os, indent.GetNextIndent());
}

void vtkFieldFileReader::SetFileName(const char* name)
{
  const std::string copy = name != nullptr ? name : "";
  if (this->Internals->FileNames != std::vector{ copy } ||
    this->Internals->Settings.paths != std::vector{ PathOfName(copy) })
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
    this->Internals->Settings.paths.push_back(PathOfName(name));
  }
  this->Modified();
}

void vtkFieldFileReader::ClearFileNames()
{
  this->Internals->FileNames.clear();
  this->Internals->Settings.paths.clear();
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
  if (name == nullptr)
  {
    return 0;
  }
  const FormatInfo* own = this->Internals->Settings.format;
  const FormatInfo* format = own != nullptr ? own : FindFormat(name);
  return format != nullptr && MayBeOf(*format, PathOfName(name)) ? 1 : 0;
}

vtkDataArraySelection* vtkFieldFileReader::GetArraySelection() const
{
  vtkInternals& state = *this->Internals;
  if (!std::exchange(state.Settings.offersSiblings, true) && state.IsOpen())
  {
    state.Update({});
  }
  return state.Selection;
}

void vtkFieldFileReader::SetRegion(
  int firstX, int lastX, int firstY, int lastY, int firstZ, int lastZ)
{
  this->SetRegion(std::array{ firstX, lastX, firstY, lastY, firstZ, lastZ }.data());
}

void vtkFieldFileReader::SetRegion(const int ends[6]) // NOLINT(*-c-arrays)
{
  this->SetOptionVector("Region", { ends, ends + 6 });
}

int* vtkFieldFileReader::GetRegion()
{
  return this->Internals->Values.Lend<int>(this->Internals->Table(), "Region");
}

void vtkFieldFileReader::SetStride(int alongX, int alongY, int alongZ)
{
  this->SetStride(std::array{ alongX, alongY, alongZ }.data());
}

void vtkFieldFileReader::SetStride(const int steps[3]) // NOLINT(*-c-arrays)
{
  this->SetOptionVector("Stride", { steps, steps + 3 });
}

int* vtkFieldFileReader::GetStride()
{
  return this->Internals->Values.Lend<int>(this->Internals->Table(), "Stride");
}

int* vtkFieldFileReader::GetSampleCounts()
{
  const Index3& counts = this->Internals->Information.sampleCounts;
  std::copy(counts.begin(), counts.end(), this->Internals->SampleCounts.begin());
  return this->Internals->SampleCounts.data();
}

void vtkFieldFileReader::SetOption(const char* name, double value)
{
  this->SetOptionVector(name != nullptr ? name : "", { value });
}

void vtkFieldFileReader::SetOptionVector(const char* name, const std::vector<double>& values)
{
  if (this->Internals->Values.Set(this->Internals->Table(), name, values))
  {
    this->Modified();
  }
}

double vtkFieldFileReader::GetOption(const char* name) const
{
  const std::vector<double> values =
    this->Internals->Values.Get(this->Internals->Table(), name != nullptr ? name : "");
  return values.empty() ? 0 : values.front();
}

double vtkFieldFileReader::GetOptionLimit(const char* name, bool isGreatest) const
{
  return LimitOf(this->Internals->Table(), name, isGreatest);
}

void vtkFieldFileReader::SetForDisplay(bool isOn)
{
  if (std::exchange(this->Internals->Settings.isForDisplay, isOn) != isOn)
  {
    this->Modified();
  }
}

bool vtkFieldFileReader::GetForDisplay() const
{
  return this->Internals->Settings.isForDisplay;
}

void vtkFieldFileReader::FindNewFiles()
{
  if (this->Internals->IsOpen())
  {
    this->Internals->Engine.FindNewFiles();
    this->ReportMessages();
  }
}

bool vtkFieldFileReader::GetNeedsUpdate()
{
  if (this->Internals->IsOpen())
  {
    this->Internals->Engine.Follow();
  }
  return this->ReportMessages();
}

bool vtkFieldFileReader::ReportMessages()
{
  const PendingMessages pending = this->Internals->Engine.TakeMessages();
  this->ErrorCode =
    *this->GetErrorMessage() == '\0' ? vtkErrorCode::NoError : vtkErrorCode::FileFormatError;
  for (const std::string& warning : pending.warnings)
  {
    LogWarning(this, warning);
  }
  for (const std::string& error : pending.errors)
  {
    LogError(this, error);
  }
  if (pending.hasOtherSteps)
  {
    this->Superclass::Modified(); // The files stay open.
  }
  return pending.hasOtherSteps;
}

const char* vtkFieldFileReader::GetErrorMessage() const
{
  return this->Internals->Engine.ErrorMessage().c_str();
}

PipelineReader& vtkFieldFileReader::GetEngine()
{
  return this->Internals->Engine;
}

void vtkFieldFileReader::Modified()
{
  ++this->Internals->Settings.revision;
  this->Superclass::Modified();
}

vtkMTimeType vtkFieldFileReader::GetMTime()
{
  return std::max(this->Superclass::GetMTime(), this->Internals->Selection->GetMTime());
}

int vtkFieldFileReader::RequestDataObject(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  this->Internals->Update(JobFor(this).progress);
  this->ReportMessages();
  KeepOutputType(outputs->GetInformationObject(0),
    conversion::NewDataObject(this->Internals->Information.output.kind));
  return 1;
}

int vtkFieldFileReader::RequestInformation(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkInformation* port = outputs->GetInformationObject(0);
  const OutputInformation& output = this->Internals->Information.output;
  PublishGrid(port, output.kind, output.grid, output.pointScalars);
  PublishTimes(port, this->Internals->Information.times);
  port->Remove(output.grid ? CAN_HANDLE_PIECE_REQUEST() : CAN_PRODUCE_SUB_EXTENT());
  port->Set(output.grid ? CAN_PRODUCE_SUB_EXTENT() : CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

int vtkFieldFileReader::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** /*inputs*/, vtkInformationVector* outputs)
{
  vtkInformation* port = outputs->GetInformationObject(0);
  const OutputInformation& published = this->Internals->Information.output;
  Piece piece{ port->Get(Pipeline::UPDATE_PIECE_NUMBER()),
    std::max(port->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()), 1),
    port->Get(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS()) };
  if (published.grid && port->Has(Pipeline::UPDATE_EXTENT()) != 0)
  {
    piece.points = conversion::PointsIn(port->Get(Pipeline::UPDATE_EXTENT()));
  }

  vtkDataObject* output = vtkDataObject::GetData(port);
  output->Initialize();
  RunAndLog(this, nullptr,
    [&](const Job& job)
    {
      const Result result = this->Internals->Engine.Read(TimeAskedIn(port), piece, job);
      if (!result.blocks.empty())
      {
        output->ShallowCopy(published.kind == MeshKind::Collection
            ? conversion::ToCollection(result.blocks)
            : conversion::ToVtk(result.blocks.front()));
      }
      if (result.time)
      {
        output->GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(), *result.time);
      }
    });
  this->ReportMessages();
  return 1;
}
