// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reader.h"

#include "Core/HostNames.h"
#include "Core/IO/Paths.h"
#include "Core/System/Memory.h"
#include "Engine/Display/Charts.h"
#include "Engine/Reading/MemoryAdvice.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
Timeline ListSteps(const FormatInfo& format, std::vector<std::string> paths, const Options& options,
  const Progress& progress)
{
  if (paths.empty())
  {
    throw UsageError("no file is given: set FileName");
  }
  std::transform(paths.begin(), paths.end(), paths.begin(), AbsolutePath);
  return WithFileInErrors(paths.front(),
    [&]
    { return Timeline(format.make(options), paths, progress, ReaderOptions(options), &format); });
}

/// Nothing if the region does not fit, which reading will say.
std::optional<Subgrid> FirstGrid(const RunMetadata& metadata, const Region& region)
{
  std::optional<Subgrid> grid;
  if (metadata.firstBlock && IsLattice(metadata.firstBlock->mesh))
  {
    Attempt([&]
      { grid.emplace(metadata.firstBlock->mesh, metadata.firstBlock->SampleCentering(), region); });
  }
  return grid;
}

bool IsChosen(const AvailableArray& offer, const Request& request)
{
  const auto found = request.arrays.find(offer.name);
  return found == request.arrays.end() ? offer.isOn : found->second;
}

/// Those that are off, and from which nothing is made.
std::set<std::string> UnneededArrays(const RunMetadata& metadata, const Request& request)
{
  std::set<std::string> unneeded;
  std::set<std::string> components;
  for (const AvailableArray& offer : metadata.arrays)
  {
    if (IsChosen(offer, request) || offer.magnetization != Magnetization::No)
    {
      components.insert(offer.components.begin(), offer.components.end());
    }
    else
    {
      unneeded.insert(offer.name);
    }
  }
  for (const std::string& name : components)
  {
    unneeded.erase(name);
  }
  return unneeded;
}
}

Reader::Reader(const FormatInfo& format, const std::vector<std::string>& paths,
  const Options& options, const Progress& progress)
  : Reader(ListSteps(format, paths, options, progress), progress)
{
}

Reader::Reader(Timeline steps, const Progress& progress)
  : Steps(std::move(steps))
  , Magnetism(this->Steps.GetOptions())
{
  this->FindMagnetization(progress);
}

Reader::Reader(Timeline steps, MagneticArrays magnetism)
  : Steps(std::move(steps))
  , Magnetism(std::move(magnetism))
{
}

Reader Reader::Reopen(const FormatInfo& format, const std::vector<FileSet>& files,
  const Options& options, const Progress& progress)
{
  const auto isEmpty = [](const FileSet& set) { return set.paths.empty(); };
  if (files.empty() || std::any_of(files.begin(), files.end(), isEmpty))
  {
    throw UsageError("no file is given");
  }
  return { Timeline(format.make(options), files, progress, ReaderOptions(options)), progress };
}

Reader Reader::Clone() const
{
  Reader clone(this->Steps.Clone(), this->Magnetism);
  clone.WarningsGiven = this->WarningsGiven;
  return clone;
}

void Reader::FindMagnetization(const Progress& progress)
{
  WithFileInErrors(this->OpenedPath(),
    [&]
    {
      this->Magnetism.Find(this->Steps, progress);
      return true;
    });
}

Companions& Reader::GetCompanions()
{
  if (!this->RunCompanions || this->RunCompanions->GetPlan() != this->Steps.GetPlan())
  {
    std::vector<std::string> taken{ derived::FilmTexture, hostnames::Flags };
    for (const AvailableArray& offer : this->AvailableArrays({}))
    {
      taken.push_back(offer.name);
    }
    this->RunCompanions.emplace(this->Steps.GetFormat(), this->Steps.GetPlan(), std::move(taken));
  }
  return *this->RunCompanions;
}

std::vector<std::string> Reader::InputFiles()
{
  std::vector<std::string> files = this->Steps.OpenedPaths();
  if (IsFolder(files.front()))
  {
    files.clear();
  }
  for (const FileSet& set : this->Steps.GetPlan()->candidates.sets)
  {
    files.insert(files.end(), set.paths.begin(), set.paths.end());
  }
  const std::vector<std::string> siblings = this->GetCompanions().GetSiblings().Files();
  files.insert(files.end(), siblings.begin(), siblings.end());
  return files;
}

RunReport Reader::Report()
{
  return this->GetCompanions().Report(this->Steps.OpenedPaths());
}

void Reader::RequireReadable()
{
  if (!this->GetMetadata().firstBlock)
  {
    Warnings unused;
    WithFileInErrors(this->OpenedPath(), [&] { return this->Steps.Describe(0, {}, unused); });
  }
}

void Reader::WarnOnce(const Warnings& doubts, Warnings& warnings)
{
  for (const Diagnostic& doubt : doubts.All())
  {
    if (this->WarningsGiven.insert(doubt.ToString()).second)
    {
      warnings.Add(doubt);
    }
  }
}

void Reader::WarnAboutRun(Warnings& warnings)
{
  this->WarnOnce(this->Steps.GetPlan()->doubts, warnings);
}

bool Reader::IsWholeRun() const
{
  return this->Steps.GetOptions().wholeRun ||
    this->Steps.GetPlan()->candidates.origin == Candidates::Origin::Search;
}

bool Reader::Refresh(const Progress& progress)
{
  const bool hasChanged =
    WithFileInErrors(this->OpenedPath(), [&] { return this->Steps.Refresh(progress); });
  if (hasChanged)
  {
    this->FindMagnetization(progress);
  }
  return hasChanged;
}

void Reader::CountAllSteps(const Progress& progress)
{
  WithFileInErrors(this->OpenedPath(), [&] { return this->Steps.CountAllSteps(progress); });
}

bool Reader::Follow()
{
  const auto start = std::chrono::steady_clock::now();
  bool hasChanged = false;
  if (this->Steps.GetOptions().followRun && start >= this->NextLook)
  {
    Attempt([&] { hasChanged = this->Refresh(); });
    // However large the folder, looking takes a tenth of the time at most.
    this->NextLook =
      start + std::chrono::milliseconds(500) + 10 * (std::chrono::steady_clock::now() - start);
  }
  return hasChanged;
}

Request Reader::DefaultRequest() const
{
  Request request;
  request.region = { this->Steps.GetOptions().region, this->Steps.GetOptions().stride };
  return request;
}

std::vector<AvailableArray> Reader::AvailableArrays(const Request& request) const
{
  const RunMetadata& metadata = this->GetMetadata();
  std::vector<AvailableArray> offers = metadata.arrays;
  this->Magnetism.AddAvailableArrays(
    offers, metadata, request.isForDisplay ? FirstGrid(metadata, request.region) : std::nullopt);
  return offers;
}

std::vector<std::string> Reader::SiblingNames()
{
  return this->GetCompanions().GetSiblings().Names();
}

void Reader::Choose(const std::vector<std::string>& names, Request& request)
{
  request.arrays.clear();
  for (const AvailableArray& offer : this->AvailableArrays(request))
  {
    request.arrays[offer.name] = false;
  }
  const auto isOffered = [&](const std::string& name) { return request.arrays.count(name) != 0; };
  if (!std::all_of(names.begin(), names.end(), isOffered))
  {
    for (const std::string& name : this->SiblingNames())
    {
      request.arrays[name] = false;
    }
  }
  for (const std::string& name : names)
  {
    // If no step can be read, that is the more useful error.
    if (!isOffered(name) && this->GetMetadata().firstBlock)
    {
      std::string offered;
      for (const auto& entry : request.arrays)
      {
        offered += (offered.empty() ? "" : ", ") + Quoted(entry.first);
      }
      throw Error(this->OpenedPath(),
        Message("there is no array ", Quoted(name), "; on offer are ", offered), ErrorKind::Usage);
    }
    request.arrays[name] = true;
  }
}

OutputInformation Reader::OutputInformationFor(const Request& request) const
{
  const RunMetadata& metadata = this->GetMetadata();
  OutputInformation information{ metadata.kind, std::nullopt, std::nullopt };
  if (this->Magnetism.RemovesEmptyCells() && metadata.kind != MeshKind::Collection)
  {
    information.kind = MeshKind::UnstructuredGrid;
  }
  else if (IsStructured(metadata.kind) && !metadata.isSteady)
  {
    information.kind = MeshKind::Collection;
  }
  const std::optional<Subgrid> grid = FirstGrid(metadata, request.region);
  if (!IsStructured(information.kind) || !grid)
  {
    return information;
  }
  const auto* uniform = std::get_if<Uniform>(&metadata.firstBlock->mesh);
  information.grid = grid->Within(uniform != nullptr ? *uniform : Uniform());
  const auto scalars = std::find_if(metadata.arrays.begin(), metadata.arrays.end(),
    [&](const AvailableArray& offer) {
      return offer.width == 1 && offer.centering == Centering::Point && IsChosen(offer, request);
    });
  if (uniform != nullptr && scalars != metadata.arrays.end())
  {
    information.pointScalars = *scalars;
  }
  return information;
}

void Reader::AddFieldData(Frame& frame, const std::string& path, Warnings& warnings)
{
  Warnings aboutTable;
  this->GetCompanions().AddRow(frame, path, aboutTable);
  this->WarnOnce(aboutTable, warnings);
  if (const char* unit = this->GetMetadata().timeUnit)
  {
    for (Block& block : frame.blocks)
    {
      block.fieldData.push_back({ fieldnames::TimeUnit, std::vector<std::string>{ unit } });
    }
  }
}

std::vector<FieldEntry> Reader::FieldDataOf(std::size_t step, Warnings& warnings)
{
  const ListedFrame& listed = this->Steps.GetPlan()->steps.at(step).front().front();
  const std::string path = this->Steps.PathOf(step);
  Frame frame;
  // The file of several steps is kept, and so is not passed over again for each.
  if (this->Steps.GetPlan()->headers[listed.set].trustedSignature)
  {
    frame = FirstFrameOf(this->Steps.GetFormat(), path);
  }
  else
  {
    Warnings givenOnReading;
    Attempt([&] { frame = this->Steps.Describe(step, {}, givenOnReading); });
  }
  if (frame.blocks.empty())
  {
    return {};
  }
  this->AddFieldData(frame, path, warnings);
  return std::move(frame.blocks.front().fieldData);
}

/// Adds to the frame what lies in other files, and tells what becomes of its blocks.
BlockOptions Reader::CompleteFrame(Frame& frame, const Request& request, Warnings& warnings)
{
  BlockOptions blockOptions;
  blockOptions.removesHiddenCells = this->Magnetism.RemovesEmptyCells();
  std::set<std::string> siblings;
  for (const auto& [name, isOn] : request.arrays)
  {
    if (isOn)
    {
      siblings.insert(name);
    }
  }
  std::vector<std::string> derivedArrays;
  const std::vector<AvailableArray> offers = this->AvailableArrays(request);
  for (std::size_t i = 0; i < offers.size(); ++i)
  {
    const bool isOwn = i < this->GetMetadata().arrays.size();
    if (isOwn && !IsChosen(offers[i], request))
    {
      blockOptions.arraysOff.insert(offers[i].name);
    }
    if (!isOwn && IsChosen(offers[i], request))
    {
      derivedArrays.push_back(offers[i].name);
    }
    siblings.erase(offers[i].name);
  }

  const std::string path = this->Steps.PathOf(request.step);
  Block& first = frame.blocks.front();
  blockOptions.derivation =
    this->Magnetism.DerivationFor(first, std::move(derivedArrays), !request.wantsValuesOnly);
  if (!siblings.empty())
  {
    for (Array& array : this->GetCompanions().SiblingsOf(frame, path, siblings, warnings))
    {
      this->Magnetism.TakeEmptyCellsFrom(array, blockOptions.derivation);
      first.arrays.push_back(std::move(array));
    }
  }
  if (request.wantsValuesOnly)
  {
    for (Block& block : frame.blocks)
    {
      block.fieldData.clear();
    }
  }
  else
  {
    this->AddFieldData(frame, path, warnings);
  }
  return blockOptions;
}

void Reader::RequireListedMesh(const Frame& frame, const std::string& path) const
{
  const RunMetadata& metadata = this->GetMetadata();
  const Mesh& mesh = frame.blocks.front().mesh;
  const bool isListedGrid = metadata.firstBlock &&
    (!metadata.isSteady || !IsStructured(metadata.kind) ||
      HaveOneGrid(mesh, metadata.firstBlock->mesh));
  if (metadata.kind != MeshKind::Collection &&
    (frame.blocks.size() > 1 || KindOf(mesh) != metadata.kind || !isListedGrid))
  {
    throw Error(path,
      "expected the mesh that the file had when it was opened, found another; reload the files");
  }
}

Result Reader::ReadOnce(const Request& request, const Job& job)
{
  this->WarnAboutRun(*job.warnings);
  Frame frame = this->Steps.Describe(request.step, job.progress.Part(0, 8), *job.warnings,
    UnneededArrays(this->GetMetadata(), request));
  this->WarnAboutRun(*job.warnings); // A file that was written again has the steps listed again.
  const std::string path = this->Steps.PathOf(request.step);
  this->RequireListedMesh(frame, path);
  const BlockOptions blockOptions = this->CompleteFrame(frame, request, *job.warnings);

  // With blocks enough for all, each process takes whole ones and leaves the others' files alone.
  const auto count = static_cast<std::int64_t>(frame.blocks.size());
  const bool takesWholeBlocks = count >= request.piece.count && count > 1;
  const Box own = takesWholeBlocks ? request.piece.ShareOf(count) : Box::Range(0, count);
  const BlockRequest asked{ takesWholeBlocks ? Piece() : request.piece, request.region,
    request.isForDisplay || request.wantsRanges, path };
  const std::vector<double>& times = this->GetMetadata().times;
  Result result{ times.empty() ? std::nullopt : std::optional(times[request.step]),
    std::vector<DataSet>(count) };
  for (std::int64_t i = 0; i < count; ++i)
  {
    const Block& block = frame.blocks[i];
    try
    {
      if (own.Contains({ i, 0, 0 }))
      {
        result.blocks[i] =
          ReadBlock(block, asked, blockOptions, job.Part(i - own.begin[0], own.Size()));
      }
    }
    catch (const OutOfMemory& error)
    {
      throw OutOfMemory(error.Bytes(), AdviseStride(block, asked, blockOptions));
    }
    if (request.isForDisplay && own.Contains({ i, 0, 0 }))
    {
      AddChartColumns(result.blocks[i], job);
    }
    result.blocks[i].name = block.name.empty() ? Message("Block ", i) : block.name;
  }
  return result;
}

Result Reader::Read(const Request& request, const Job& job)
{
  if (request.step >= this->StepCount() || request.piece.index < 0 ||
    request.piece.index >= request.piece.count || request.piece.ghostLevels < 0)
  {
    throw Error(this->OpenedPath(),
      Message("there is no step ", request.step, " with a piece ", request.piece.index, " of ",
        request.piece.count),
      ErrorKind::Usage);
  }
  const std::string opened =
    this->Steps.OpenedPaths().size() == 1 ? this->OpenedPath() : this->Steps.PathOf(request.step);
  for (bool isFirstTry = true;; isFirstTry = false)
  {
    try
    {
      return WithFileInErrors(opened, [&] { return this->ReadOnce(request, job); });
    }
    catch (const Error& error)
    {
      // The next try looks again: a file may have been completed, or rewritten, by then.
      this->Steps.ClearFrameCache();
      if (!isFirstTry || !error.Is(ErrorKind::Changed))
      {
        throw;
      }
    }
  }
}
}
