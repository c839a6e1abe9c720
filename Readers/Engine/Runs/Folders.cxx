// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Folders.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Engine/Runs/FileFrames.h"
#include "Engine/Runs/FileSeries.h"
#include "Engine/Runs/RelatedSeries.h"
#include "Engine/Runs/SeriesFile.h"
#include "Formats/Formats.h"

#include <algorithm>
#include <map>
#include <set>

namespace fieldreaders
{
namespace
{
/// The folder or file, without a closing separator.
std::string_view WithoutSeparator(std::string_view folder)
{
  if (!folder.empty() && BaseNameOf(folder).empty())
  {
    folder.remove_suffix(1);
  }
  return folder;
}

std::optional<std::int64_t> PartNumberOf(std::string_view name, const RunConventions& conventions)
{
  const std::string_view prefix = conventions.partFolderPrefix;
  if (prefix.empty() || !StartsWith(name, prefix) || !AllDigits(name.substr(prefix.size())))
  {
    return std::nullopt;
  }
  return ParseInteger(name.substr(prefix.size()));
}

bool IsOutputFolder(std::string_view name, const RunConventions& conventions)
{
  return !conventions.outputFolderSuffix.empty() && EndsWith(name, conventions.outputFolderSuffix);
}

std::optional<SolverName> SolverNameOf(const Run& run)
{
  return run.format->WithDefaults()->ParseSolverName(BaseNameOf(run.paths.back()), {});
}

Magnetization MagnetizationOf(const Run& run)
{
  const std::unique_ptr<Format> format = run.format->WithDefaults();
  Frame frame = FirstFrameOf(*format, run.paths.front());
  if (frame.error)
  {
    frame = FirstFrameOf(*format, run.paths.back());
  }
  Magnetization likeliest = Magnetization::No;
  for (const Block& block : frame.blocks)
  {
    for (const Array& array : block.arrays)
    {
      likeliest = std::max(likeliest, array.magnetization);
    }
  }
  return likeliest;
}

/// Drops the runs that do not suit, unless none does.
template <class Test>
void Prefer(std::vector<Run>& runs, const Test& suits)
{
  if (runs.size() > 1)
  {
    const auto end = std::stable_partition(runs.begin(), runs.end(), suits);
    runs.erase(end == runs.begin() ? runs.end() : end, runs.end());
  }
}

Run MainRunAmong(std::vector<Run> runs, const std::string& folder)
{
  Prefer(runs, [](const Run& run) { return !run.format->isKnownByContent; });
  // Solvers name a magnetization as such. Other writers may not.
  Prefer(runs,
    [](const Run& run)
    {
      const Magnetization least = SolverNameOf(run) ? Magnetization::Yes : Magnetization::Possible;
      return MagnetizationOf(run) >= least;
    });
  Prefer(runs, [](const Run& run) { return MagnetizationOf(run) != Magnetization::No; });
  Prefer(runs, [](const Run& run) { return run.paths.size() > 1; });
  Prefer(runs, [](const Run& run) { return SolverNameOf(run).has_value(); });
  std::set<std::string> simulations;
  for (const Run& run : runs)
  {
    simulations.insert(SolverNameOf(run).value_or(SolverName()).simulation);
  }
  if (simulations.size() == 1)
  {
    Prefer(
      runs, [](const Run& run) { return SolverNameOf(run).value_or(SolverName()).isMainQuantity; });
  }
  if (runs.size() == 1)
  {
    return std::move(runs.front());
  }
  std::string found = runs.empty() ? "no file of a known format"
                                   : Message(runs.size(), "; open a file of one, such as");
  for (std::size_t i = 0; i < std::min<std::size_t>(runs.size(), 4); ++i)
  {
    found += Message(i > 0 ? " or " : " ", runs[i].paths.front().substr(folder.size()));
  }
  throw Error(std::string(WithoutSeparator(folder)),
    "expected one run in the folder, found " + found, ErrorKind::Usage);
}

/// Finds the runs of one format.
class RunFinder
{
public:
  explicit RunFinder(const FormatInfo& info)
    : Info(info)
    , FileFormat(info.WithDefaults())
    , Conventions(this->FileFormat->Conventions())
  {
  }

  std::vector<Run> RunsIn(const std::string& folder) const
  {
    const std::vector<std::string> names = ListFolder(folder);
    std::vector<Run> runs = this->RunsAmong(folder, names);
    if (PartNumberOf(BaseNameOf(WithoutSeparator(folder)), this->Conventions))
    {
      // The other files of a part are what the solver was given.
      std::vector<Run> output = this->WithOutputFolders(runs, folder, names);
      output.erase(std::remove_if(output.begin(), output.end(),
                     [](const Run& run) { return !SolverNameOf(run); }),
        output.end());
      return output;
    }
    if (Run parts = this->AllParts(folder, names); !parts.paths.empty())
    {
      runs.push_back(std::move(parts));
    }
    return runs.empty() ? this->WithOutputFolders({}, folder, names) : runs;
  }

private:
  std::vector<Run> RunsAmong(const std::string& folder, const std::vector<std::string>& names) const
  {
    std::vector<Run> runs;
    PathList paths;
    for (std::string& path : FilesAmong(folder, names, this->Info.extensions))
    {
      if (IsListOfFiles(path, this->Conventions) && !this->Info.isKnownByContent)
      {
        runs.push_back({ &this->Info, { std::move(path) } });
      }
      else if (!this->Info.isKnownByContent || FindFormat(path) == &this->Info)
      {
        paths.push_back(std::move(path));
      }
    }
    std::vector<PathList> series;
    for (const FileSeries& each : GroupIntoSeries(*this->FileFormat, paths))
    {
      if (!IsFolder(paths[each.files.front().place]))
      {
        series.push_back(PathsOf(each, paths));
      }
    }
    for (PathList& run : JoinRelatedSeries(*this->FileFormat, series))
    {
      runs.push_back({ &this->Info, std::move(run) });
    }
    return runs;
  }

  std::vector<Run> WithOutputFolders(
    std::vector<Run> runs, const std::string& folder, const std::vector<std::string>& names) const
  {
    for (const std::string& name : std::set(names.begin(), names.end()))
    {
      if (IsOutputFolder(name, this->Conventions))
      {
        const std::string output = AsFolder(folder + name);
        const std::vector<Run> more = this->RunsAmong(output, ListFolder(output));
        runs.insert(runs.end(), more.begin(), more.end());
      }
    }
    return runs;
  }

  /// The main runs of a simulation's parts, one after another.
  Run AllParts(const std::string& folder, const std::vector<std::string>& names) const
  {
    std::map<std::int64_t, std::string> parts;
    for (const std::string& name : names)
    {
      if (const std::optional<std::int64_t> number = PartNumberOf(name, this->Conventions))
      {
        parts.emplace(*number, AsFolder(folder + name));
      }
    }
    Run whole{ &this->Info, {} };
    for (const auto& [number, part] : parts)
    {
      if (std::vector<Run> runs = this->RunsIn(part); !runs.empty())
      {
        const PathList paths = MainRunAmong(std::move(runs), part).paths;
        whole.paths.insert(whole.paths.end(), paths.begin(), paths.end());
      }
    }
    return whole;
  }

  const FormatInfo& Info;
  std::unique_ptr<Format> FileFormat;
  RunConventions Conventions;
};

/// Null unless the extensions alone tell it.
const FormatInfo* OnlyFormatIn(const std::string& folder)
{
  std::set<const FormatInfo*> formats;
  for (const std::string& name : ListFolder(folder))
  {
    const FormatInfo* format = FormatByExtension(name);
    if (format != nullptr && !format->isKnownByContent)
    {
      formats.insert(format);
    }
  }
  return formats.size() == 1 ? *formats.begin() : nullptr;
}
}

std::string AsFolder(const std::string& path)
{
  const std::string name = BaseNameOf(WithoutSeparator(path));
  const std::string plain = name == "." || name == ".." ? CanonicalPath(path) : path;
  return BaseNameOf(plain).empty() ? plain : PathText(NativePath(plain) / "");
}

std::optional<SimulationPart> PartOf(const std::string& path, const RunConventions& conventions)
{
  std::string folder(WithoutSeparator(FolderOf(path)));
  if (IsOutputFolder(folder, conventions))
  {
    folder = std::string(WithoutSeparator(FolderOf(folder)));
  }
  const std::optional<std::int64_t> number = PartNumberOf(BaseNameOf(folder), conventions);
  return number ? std::optional(SimulationPart{ FolderOf(folder), AsFolder(folder), *number })
                : std::nullopt;
}

std::vector<Run> RunsIn(const std::string& folder)
{
  std::vector<Run> runs;
  for (const FormatInfo& format : AllFormats())
  {
    const std::vector<Run> own = RunFinder(format).RunsIn(AsFolder(folder));
    runs.insert(runs.end(), own.begin(), own.end());
  }
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) { return a.paths < b.paths; });
  return runs;
}

Run MainRunIn(const std::string& folder, const FormatInfo& format)
{
  return MainRunAmong(RunFinder(format).RunsIn(AsFolder(folder)), AsFolder(folder));
}

Run RunOf(const std::vector<std::string>& paths)
{
  if (paths.empty())
  {
    throw UsageError("no file is given");
  }
  const std::string& first = paths.front();
  if (paths.size() > 1 || !IsFolder(first))
  {
    return { &FormatOf(first), paths };
  }
  const FormatInfo* format = OnlyFormatIn(first);
  return { format != nullptr ? format : MainRunAmong(RunsIn(first), AsFolder(first)).format,
    paths };
}
}
