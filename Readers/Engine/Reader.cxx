// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reader.h"

#include "Core/IO/Paths.h"
#include "Core/System/Memory.h"
#include "Engine/MagnetizationTest.h"
#include "Engine/Reading/MemoryAdvice.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{

/// An open run stays the same when the process changes its working directory.
std::vector<std::string> Absolute(std::vector<std::string> paths)
{
  for (std::string& path : paths)
  {
    std::error_code failure;
    const std::filesystem::path absolute = std::filesystem::absolute(NativePath(path), failure);
    path = failure ? path : PathText(absolute);
  }
  return paths;
}

Timeline ListSteps(const FormatInfo& format, const std::vector<std::string>& paths,
  const Options& options, const Progress& progress)
{
  if (paths.empty())
  {
    throw UsageError("no file is given: set FileName");
  }
  const bool followsRun = options.Find("FollowRun") != nullptr && options.IsOn("FollowRun");
  return WithFileInErrors(
    paths.front(), [&] { return Timeline(format.make(options), paths, progress, followsRun); });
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

/// Drawn cell by cell, it would take far longer than reading it.
bool IsLargeFilm(const RunMetadata& metadata, const Region& region)
{
  constexpr std::uint64_t manyCells = 1U << 16U;
  const std::optional<Subgrid> grid = FirstGrid(metadata, region);
  if (!grid || metadata.kind != MeshKind::Image || !metadata.isSteady ||
    metadata.firstBlock->SampleCentering() != Centering::Cell)
  {
    return false;
  }
  const Index3 cells = CellsBetween(grid->Points());
  return Product(cells) >= manyCells && std::count(cells.begin(), cells.end(), 1) == 1;
}

bool IsChosen(const OfferedArray& offer, const Request& request)
{
  const auto found = request.arrays.find(offer.name);
  return found == request.arrays.end() ? offer.isOn : found->second;
}
}

Reader::Reader(const FormatInfo& format, const std::vector<std::string>& paths,
  const Options& options, const Progress& progress)
  : Paths(Absolute(paths))
  , Chosen(options)
  , Steps(ListSteps(format, this->Paths, options, progress))
{
  this->FindMagnetization(progress);
}

Reader::Reader(std::vector<std::string> paths, Options options, Timeline steps)
  : Paths(std::move(paths))
  , Chosen(std::move(options))
  , Steps(std::move(steps))
{
}

Reader Reader::Reopen(const FormatInfo& format, const std::vector<FileSet>& files,
  const Options& options, const Progress& progress)
{
  if (files.empty() || files.front().paths.empty())
  {
    throw UsageError("no file is given");
  }
  Reader reader(files.front().paths, options, Timeline(format.make(options), files, progress));
  reader.FindMagnetization(progress);
  return reader;
}

Reader Reader::Clone() const
{
  Reader clone(this->Paths, this->Chosen, this->Steps);
  clone.Steps.Forget();
  clone.Magnetized = this->Magnetized;
  return clone;
}

std::vector<std::string> Reader::InputFiles()
{
  std::vector<std::string> files = this->Paths;
  for (const FileSet& set : this->Files())
  {
    files.insert(files.end(), set.paths.begin(), set.paths.end());
  }
  return files;
}

void Reader::RequireReadable()
{
  if (!this->GetMetadata().firstBlock)
  {
    Warnings unused;
    WithFileInErrors(this->Paths.front(), [&] { return this->Steps.Describe(0, {}, unused); });
  }
}

void Reader::WarnAboutRun(Warnings& /*warnings*/) {}

bool Reader::IsOn(const char* option) const
{
  return this->Chosen.Find(option) != nullptr && this->Chosen.IsOn(option);
}

bool Reader::IsWholeRun() const
{
  return this->IsOn("WholeRun") || this->IsOn("FollowRun");
}

bool Reader::RemovesEmptyCells() const
{
  return this->Magnetized && this->IsOn("RemoveEmptyCells");
}

void Reader::FindMagnetization(const Progress& progress)
{
  const std::vector<OfferedArray>& arrays = this->GetMetadata().arrays;
  const auto likeliest = std::max_element(arrays.begin(), arrays.end(),
    [](const ArrayInfo& a, const ArrayInfo& b) { return a.magnetization < b.magnetization; });
  if (this->Magnetized || likeliest == arrays.end() ||
    likeliest->magnetization == Magnetization::No)
  {
    return;
  }
  ArrayInfo vectors = *likeliest; // Sampling may list the steps again.

  if (vectors.magnetization == Magnetization::Yes ||
    WithFileInErrors(
      this->Paths.front(), [&] { return HasVectorsOfOneLength(this->Steps, vectors, progress); }))
  {
    this->Magnetized = std::move(vectors);
  }
}

bool Reader::Refresh(const Progress& progress)
{
  const bool hasChanged =
    WithFileInErrors(this->Paths.front(), [&] { return this->Steps.Refresh(progress); });
  this->OtherQuantities.reset();
  if (hasChanged)
  {
    this->FindMagnetization(progress);
  }
  return hasChanged;
}

void Reader::CountAllSteps(const Progress& progress)
{
  WithFileInErrors(this->Paths.front(), [&] { return this->Steps.CountAllSteps(progress); });
}

bool Reader::Follow()
{
  const auto start = std::chrono::steady_clock::now();
  bool hasChanged = false;
  if (this->IsOn("FollowRun") && start >= this->NextLook)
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
  if (this->Chosen.Find("Region") != nullptr)
  {
    std::copy_n(this->Chosen.Numbers("Region").begin(), request.region.ends.size(),
      request.region.ends.begin());
    std::copy_n(this->Chosen.Numbers("Stride").begin(), request.region.stride.size(),
      request.region.stride.begin());
  }
  return request;
}

std::vector<OfferedArray> Reader::Offers(const Request& request) const
{
  std::vector<OfferedArray> offers = this->GetMetadata().arrays;
  const auto add = [&](const char* name, ScalarType type, int width, bool isOn)
  {
    // mumax3 calls its own array m, and that is a unit vector already.
    if (std::none_of(
          offers.begin(), offers.end(), [&](const ArrayInfo& own) { return own.name == name; }))
    {
      offers.push_back({ { name, width == 1 ? "degrees" : "", this->Magnetized->centering, type,
                           width, Magnetization::No, {} },
        false, isOn });
    }
  };
  if (this->Magnetized)
  {
    add(derived::ColorWheel, ScalarType::UInt8, 3, true);
    add(derived::UnitVector, this->Magnetized->type, 3, false);
    add(derived::InPlaneAngle, this->Magnetized->type, 1, false);
    add(derived::PolarAngle, this->Magnetized->type, 1, false);
    if (request.isForDisplay && !this->RemovesEmptyCells() &&
      IsLargeFilm(this->GetMetadata(), request.region))
    {
      add(derived::FilmTexture, ScalarType::UInt8, 4, true);
    }
  }
  return offers;
}

std::vector<std::string> Reader::SiblingNames()
{
  if (!this->OtherQuantities)
  {
    std::vector<std::string> taken;
    for (const OfferedArray& offer : this->Offers({}))
    {
      taken.push_back(offer.name);
    }
    taken.emplace_back(derived::FilmTexture);
    this->OtherQuantities = this->Steps.GetFormat().FindSiblings(this->Steps.PathOf(0), taken);
  }
  return *this->OtherQuantities ? (*this->OtherQuantities)->Names() : std::vector<std::string>();
}

void Reader::Choose(const std::vector<std::string>& names, Request& request)
{
  request.arrays.clear();
  for (const OfferedArray& offer : this->Offers(request))
  {
    request.arrays[offer.name] = false;
  }
  const auto isOffered = [&](const std::string& name) { return request.arrays.count(name) != 0; };
  for (const std::string& name : std::all_of(names.begin(), names.end(), isOffered)
      ? std::vector<std::string>()
      : this->SiblingNames())
  {
    request.arrays[name] = false;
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
      throw Error(this->Paths.front(),
        Message("there is no array ", Quoted(name), "; on offer are ", offered), ErrorKind::Usage);
    }
    request.arrays[name] = true;
  }
}

OutputInformation Reader::OutputInformationFor(const Request& request) const
{
  const RunMetadata& metadata = this->GetMetadata();
  OutputInformation promise{ metadata.kind, std::nullopt, std::nullopt };
  if (this->RemovesEmptyCells() && metadata.kind != MeshKind::Collection)
  {
    promise.kind = MeshKind::UnstructuredGrid;
  }
  else if (IsStructured(metadata.kind) && !metadata.isSteady)
  {
    promise.kind = MeshKind::Collection;
  }
  const std::optional<Subgrid> grid = FirstGrid(metadata, request.region);
  if (!IsStructured(promise.kind) || !grid)
  {
    return promise;
  }
  const auto* uniform = std::get_if<Uniform>(&metadata.firstBlock->mesh);
  promise.grid = grid->Within(uniform != nullptr ? *uniform : Uniform());
  for (const OfferedArray& offer :
    uniform != nullptr ? metadata.arrays : std::vector<OfferedArray>())
  {
    if (!promise.pointScalars && offer.width == 1 && offer.centering == Centering::Point &&
      IsChosen(offer, request))
    {
      promise.pointScalars = offer;
    }
  }
  return promise;
}

BlockOptions Reader::BlockOptionsFor(const Request& request) const
{
  BlockOptions blockOptions;
  const std::vector<OfferedArray> offers = this->Offers(request);
  for (std::size_t i = 0; i < offers.size(); ++i)
  {
    const bool isOwn = i < this->GetMetadata().arrays.size();
    if (isOwn && !IsChosen(offers[i], request))
    {
      blockOptions.arraysOff.insert(offers[i].name);
    }
    if (!isOwn && IsChosen(offers[i], request))
    {
      blockOptions.derivation.wanted.push_back(offers[i].name);
    }
  }
  blockOptions.removesHiddenCells = this->RemovesEmptyCells();
  return blockOptions;
}

/// Adds what lies in other files, and fits the derivation to the frame.
void Reader::Complete(
  Frame& frame, const Request& request, BlockOptions& blockOptions, const Job& job)
{
  const std::string& path = this->Steps.PathOf(request.step);
  Block& block = frame.blocks.front();
  const auto own = std::find_if(block.arrays.begin(), block.arrays.end(),
    [&](const Array& array)
    {
      return array.magnetization == Magnetization::Yes ||
        (this->Magnetized && array.magnetization != Magnetization::No &&
          array.name == this->Magnetized->name);
    });
  Derivation& derivation = blockOptions.derivation;
  if (own == block.arrays.end())
  {
    derivation = {};
  }
  else
  {
    derivation.magnetization = own->name;
    derivation.centering = own->centering;
    if (this->IsOn("HideEmptyCells") || blockOptions.removesHiddenCells)
    {
      derivation.hideWhereZero = { own->name };
    }
    if (own->magnetization != Magnetization::Yes)
    {
      block.fieldData.push_back({ "IsMagnetization",
        std::vector<std::string>{ "Yes, since its vectors have one length" } });
    }
  }

  std::set<std::string> others;
  for (const auto& [name, isOn] : request.arrays)
  {
    if (isOn)
    {
      others.insert(name);
    }
  }
  for (const OfferedArray& offer : this->Offers(request))
  {
    others.erase(offer.name);
  }
  Context context;
  for (const std::string& name : others.empty() ? std::vector<std::string>() : this->SiblingNames())
  {
    for (Array& array : others.count(name) != 0
        ? (*this->OtherQuantities)->ArraysFor(name, path, frame.time, block, context)
        : std::vector<Array>())
    {
      // OOMMF's Spin has a direction in empty cells too. Only its Magnetization tells which they
      // are.
      if (array.magnetization == Magnetization::Yes && !derivation.hideWhereZero.empty() &&
        this->Chosen.Integer("IsMagnetization") == 0)
      {
        derivation.hideWhereZero.push_back(array.name);
      }
      block.arrays.push_back(std::move(array));
    }
  }
  for (const Diagnostic& warning : context.warnings.All())
  {
    job.warnings->Add(warning);
  }

  if (const std::optional<RowQuery> query = this->Steps.GetFormat().QueryForRow(path, frame))
  {
    this->Rows.AddTo(block, *query, *job.warnings);
  }
}

void Reader::RequirePromised(const Frame& frame, const std::string& path) const
{
  const RunMetadata& metadata = this->GetMetadata();
  const Mesh& mesh = frame.blocks.front().mesh;
  const bool isPromisedGrid = metadata.firstBlock &&
    (!metadata.isSteady || !IsStructured(metadata.kind) ||
      HaveOneGrid(mesh, metadata.firstBlock->mesh));
  if (metadata.kind != MeshKind::Collection &&
    (frame.blocks.size() > 1 || KindOf(mesh) != metadata.kind || !isPromisedGrid))
  {
    throw Error(path,
      "expected the mesh that the file had when it was opened, found another; reload the files");
  }
}

Result Reader::ReadOnce(const Request& request, const Job& job)
{
  BlockOptions blockOptions = this->BlockOptionsFor(request);
  std::set<std::string> unneeded = blockOptions.arraysOff;
  for (const OfferedArray& offer : this->GetMetadata().arrays)
  {
    if (IsChosen(offer, request) || offer.magnetization != Magnetization::No)
    {
      unneeded.erase(offer.name);
      std::for_each(offer.components.begin(), offer.components.end(),
        [&](const std::string& name) { unneeded.erase(name); });
    }
  }
  Frame frame =
    this->Steps.Describe(request.step, job.progress.Part(0, 8), *job.warnings, unneeded);
  const std::string& path = this->Steps.PathOf(request.step);
  this->RequirePromised(frame, path);
  this->Complete(frame, request, blockOptions, job);
  const bool hasIndices = this->GetMetadata().timesAreIndices;
  if (hasIndices || (frame.time && this->Steps.GetFormat().StatesTimesInSeconds()))
  {
    for (Block& block : frame.blocks)
    {
      block.fieldData.push_back({ fieldnames::TimeUnit,
        std::vector<std::string>{ hasIndices ? timeunits::Index : timeunits::Seconds } });
    }
  }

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
    result.blocks[i].name = block.name.empty() ? Message("Block ", i) : block.name;
  }
  return result;
}

Result Reader::Read(const Request& request, const Job& job)
{
  if (request.step >= this->StepCount() || request.piece.index < 0 ||
    request.piece.index >= request.piece.count || request.piece.ghostLevels < 0)
  {
    throw Error(this->Paths.front(),
      Message("there is no step ", request.step, " with a piece ", request.piece.index, " of ",
        request.piece.count),
      ErrorKind::Usage);
  }
  const std::string opened =
    this->Paths.size() == 1 ? this->Paths.front() : this->Steps.PathOf(request.step);
  for (bool isFirstTry = true;; isFirstTry = false)
  {
    try
    {
      return WithFileInErrors(opened, [&] { return this->ReadOnce(request, job); });
    }
    catch (const Error& error)
    {
      // The next try looks again: a file may have been completed, or rewritten, by then.
      this->Steps.Forget();
      if (!isFirstTry || !error.Is(ErrorKind::Changed))
      {
        throw;
      }
    }
  }
}
}
