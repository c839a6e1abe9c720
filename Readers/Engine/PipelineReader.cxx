// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/PipelineReader.h"

#include "Engine/Runs/Times.h"
#include "Formats/Formats.h"

namespace fieldreaders
{
PipelineInformation PipelineReader::Update(
  const PipelineSettings& settings, const Progress& progress)
{
  if (!this->IsOpen(settings.revision))
  {
    this->Open(settings, progress);
  }
  PipelineInformation information;
  if (!this->Opened)
  {
    return information;
  }
  this->Chosen = this->Opened->DefaultRequest();
  this->Chosen.isForDisplay = settings.isForDisplay;
  this->Chosen.arrays = settings.arrays;
  // While no step can be read, the user's choices wait for files that can.
  if (this->Opened->GetMetadata().firstBlock)
  {
    const std::vector<std::pair<std::string, bool>> arrays = this->OfferArrays(settings);
    this->Chosen.arrays = { arrays.begin(), arrays.end() };
    if (this->Chosen.arrays != settings.arrays)
    {
      information.arrays = arrays;
    }
  }
  information.output = this->Opened->OutputInformationFor(this->Chosen);
  information.times = this->Opened->GetMetadata().times;
  information.sampleCounts = this->Opened->GetMetadata().sampleCounts;
  return information;
}

void PipelineReader::Open(const PipelineSettings& settings, const Progress& progress)
{
  this->Opened.reset();
  this->DoubtsAboutRun = {};
  this->GivenWarnings.clear();
  this->LatestError.clear();
  this->OpenRevision = settings.revision;
  this->HasPaths = !settings.paths.empty();
  if (!this->HasPaths)
  {
    return;
  }
  const std::optional<Diagnostic> failure = Attempt(
    [&]
    {
      const FormatInfo& format =
        settings.format != nullptr ? *settings.format : FormatOf(settings.paths.front());
      this->Opened.emplace(format, settings.paths, settings.options(format.options), progress);
    },
    settings.paths.front());
  if (failure && failure->kind == ErrorKind::Cancelled)
  {
    this->OpenRevision.reset();
  }
  this->Report(failure);
}

/// A name stays as the user set it, unless it turns from a sibling into the files' own.
std::vector<std::pair<std::string, bool>> PipelineReader::OfferArrays(
  const PipelineSettings& settings)
{
  std::vector<std::pair<std::string, bool>> arrays;
  const auto isOn = [&](const std::string& name, bool byDefault)
  {
    const auto chosen = settings.arrays.find(name);
    return chosen != settings.arrays.end() ? chosen->second : byDefault;
  };
  for (const AvailableArray& offer : this->Opened->AvailableArrays(this->Chosen))
  {
    const bool wasSibling = this->SiblingsOnOffer.count(offer.name) != 0;
    arrays.emplace_back(offer.name, wasSibling ? offer.isOn : isOn(offer.name, offer.isOn));
  }
  std::vector<std::string> siblings;
  if (settings.offersSiblings)
  {
    Attempt([&] { siblings = this->Opened->SiblingNames(); });
  }
  for (const std::string& name : siblings)
  {
    arrays.emplace_back(name, isOn(name, false));
  }
  this->SiblingsOnOffer = { siblings.begin(), siblings.end() };
  return arrays;
}

Result PipelineReader::Read(std::optional<double> time, const Piece& piece, const Job& job)
{
  Result result;
  if (!this->HasPaths)
  {
    this->Report(UsageError("no file is given: set FileName").GetDiagnostic());
  }
  if (!this->Opened)
  {
    return result;
  }
  Request request = this->Chosen;
  request.piece = piece;
  if (const std::vector<double>& times = this->Opened->GetMetadata().times; !times.empty())
  {
    request.step = time ? StepAt(times, *time) : 0;
    result.time = times[request.step];
  }
  if (piece.index >= piece.count)
  {
    return result;
  }

  // They are given once, and must outlast a read that fails.
  this->Opened->WarnAboutRun(this->DoubtsAboutRun);
  Job reading = job;
  reading.warnings = std::make_shared<Warnings>(this->DoubtsAboutRun);
  const std::optional<double> listedTime = result.time;
  const std::optional<Diagnostic> failure =
    Attempt([&] { result = this->Opened->Read(request, reading); });
  this->Report(failure);
  if (failure)
  {
    this->Pending.hasOtherSteps |= failure->kind == ErrorKind::StepsChanged;
    return result;
  }
  // The file may have been rewritten with another time.
  this->Pending.hasOtherSteps |= result.time != listedTime;
  for (const Diagnostic& warning : reading.warnings->All())
  {
    if (this->GivenWarnings.insert(warning.ToString()).second)
    {
      this->Pending.warnings.push_back(warning.ToString());
    }
  }
  return result;
}

void PipelineReader::FindNewFiles()
{
  if (!this->Opened || !this->Opened->IsWholeRun())
  {
    return;
  }
  // The frames that are known can still be read, so this is no error of a read.
  if (const std::optional<Diagnostic> failure = Attempt([&] { this->Opened->Refresh(); }))
  {
    this->Pending.errors.push_back(failure->ToString());
  }
  // Also without new files, so that all processes go on alike.
  this->Pending.hasOtherSteps = true;
}

void PipelineReader::Follow()
{
  this->Pending.hasOtherSteps |= this->Opened && this->Opened->Follow();
}

Request PipelineReader::GetRequest() const
{
  Request request = this->Chosen;
  request.isForDisplay = false;
  for (const char* name : derived::Colors)
  {
    request.arrays[name] = false;
  }
  return request;
}

std::vector<std::string> PipelineReader::InputFiles()
{
  return this->Opened ? this->Opened->InputFiles() : std::vector<std::string>();
}

void PipelineReader::Report(const std::optional<Diagnostic>& failure)
{
  const bool isError = failure && failure->kind != ErrorKind::Cancelled;
  const std::string message = isError ? failure->ToString() : "";
  // The pipeline asks again and again for an output that stays empty.
  if (isError && message != this->LatestError)
  {
    this->Pending.errors.push_back(message);
  }
  this->LatestError = message;
}
}
