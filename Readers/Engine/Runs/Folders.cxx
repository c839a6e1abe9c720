// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Folders.h"

#include "Core/IO/Paths.h"
#include "Engine/Reader.h"
#include "Formats/Formats.h"

#include <algorithm>

namespace fieldreaders
{
std::vector<Run> RunsIn(const std::string& folder)
{
  std::vector<std::string> names = ListFolder(folder);
  std::sort(names.begin(), names.end());
  std::map<const FormatInfo*, std::vector<std::string>> files;
  for (const std::string& name : names)
  {
    const std::string path = PathText(NativePath(folder) / NativePath(name));
    const FormatInfo* format = name.front() == '.' ? nullptr : FindFormat(path);
    if (format != nullptr && !IsFolder(path))
    {
      files[format].push_back(path);
    }
  }
  std::vector<Run> runs;
  for (const auto& [format, paths] : files)
  {
    for (std::vector<std::string>& run : format->make(Options(format->options))->GroupRuns(paths))
    {
      runs.push_back({ format, std::move(run) });
    }
  }
  std::sort(runs.begin(), runs.end(), [](const Run& a, const Run& b) { return a.paths < b.paths; });
  return runs;
}

Run RunOf(const std::vector<std::string>& paths)
{
  if (paths.empty())
  {
    throw UsageError("no file is given");
  }
  return paths.size() == 1 && IsFolder(paths.front()) ? MainRunIn(paths.front())
                                                      : Run{ &FormatOf(paths.front()), paths };
}

Run MainRunIn(const std::string& folder)
{
  std::vector<Run> runs = RunsIn(folder);
  const auto prefer = [&](const auto& suits)
  {
    std::vector<Run> suitable;
    if (runs.size() > 1)
    {
      std::copy_if(runs.begin(), runs.end(), std::back_inserter(suitable), suits);
    }
    runs = suitable.empty() ? runs : suitable;
  };
  const auto firstOf = [](const Run& run)
  { return Reader(*run.format, { run.paths.front() }, Options(run.format->options)); };
  prefer([](const Run& run) { return !run.format->isKnownByContent; });
  prefer(
    [&](const Run& run)
    {
      const std::vector<OfferedArray> offers = firstOf(run).Offers({});
      return std::any_of(offers.begin(), offers.end(),
        [](const OfferedArray& offer) { return offer.name == derived::ColorWheel; });
    });
  prefer([](const Run& run) { return run.paths.size() > 1; });
  if (runs.size() == 1)
  {
    return runs.front();
  }
  std::string found = runs.empty() ? "no file of a known format"
                                   : Message(runs.size(), "; open a file of one, such as");
  for (std::size_t i = 0; i < std::min<std::size_t>(runs.size(), 4); ++i)
  {
    found += Message(i > 0 ? " or " : " ", BaseNameOf(runs[i].paths.front()));
  }
  throw Error(folder, "expected one run in the folder, found " + found, ErrorKind::Usage);
}
}
