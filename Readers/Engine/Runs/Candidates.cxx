// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Candidates.h"

#include "Core/IO/Paths.h"
#include "Engine/Runs/FileSeries.h"
#include "Engine/Runs/Folders.h"
#include "Engine/Runs/RelatedSeries.h"
#include "Engine/Runs/SeriesFile.h"

#include <algorithm>
#include <set>
#include <unordered_set>

namespace fieldreaders
{
namespace
{
bool HasList(const Format& format, const PathList& paths)
{
  const RunConventions conventions = format.Conventions();
  return std::any_of(paths.begin(), paths.end(),
    [&](const std::string& path) { return IsListOfFiles(path, conventions); });
}

std::vector<FileSet> WholeRuns(const Format& format, const PathList& paths)
{
  const std::unordered_set<std::string> distinct(paths.begin(), paths.end());
  const PathList all = WithFilesBeside(paths);
  std::vector<PathList> given;
  std::vector<PathList> others;
  for (const FileSeries& series : GroupIntoSeries(format, all))
  {
    const bool isGiven = std::any_of(series.files.begin(), series.files.end(),
      [&](const FileInSeries& file) { return file.place < distinct.size(); });
    (isGiven ? given : others).push_back(PathsOf(series, all));
  }
  if (format.Conventions().hasFilePerProcess)
  {
    return WithRelatedSeries(format, given, others);
  }
  PathList whole;
  for (const PathList& series : given)
  {
    whole.insert(whole.end(), series.begin(), series.end());
  }
  return format.GroupFiles(whole);
}
}

std::vector<std::string> WithFilesBeside(const std::vector<std::string>& paths)
{
  PathList all;
  std::unordered_set<std::string> given;
  std::set<std::string> folders;
  std::set<std::string> extensions;
  for (const std::string& path : paths)
  {
    if (given.insert(path).second)
    {
      all.push_back(path);
      folders.insert(FolderOf(path));
      extensions.insert(ExtensionOf(path));
    }
  }
  for (const std::string& folder : folders)
  {
    for (std::string& path :
      FilesAmong(folder, ListFolder(folder), { extensions.begin(), extensions.end() }))
    {
      if (given.count(path) == 0 && !IsSeriesFile(path))
      {
        all.push_back(std::move(path));
      }
    }
  }
  return all;
}

Candidates FindCandidates(
  const Format& format, const std::vector<std::string>& paths, bool wholeRun)
{
  if (HasList(format, paths))
  {
    return { GatherSets(format, paths), Candidates::Origin::List };
  }
  if (wholeRun)
  {
    return { WholeRuns(format, paths), Candidates::Origin::Search };
  }
  return { format.GroupFiles(paths), Candidates::Origin::User };
}

Candidates CandidatesIn(const std::string& folder, const FormatInfo& info, const Format& format)
{
  const PathList paths = MainRunIn(folder, info).paths;
  if (HasList(format, { paths.front() }))
  {
    return { GatherSets(format, paths), Candidates::Origin::List };
  }
  return { format.GroupFiles(paths), Candidates::Origin::Search };
}
}
