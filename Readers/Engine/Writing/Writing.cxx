// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Writing.h"

#include "Core/IO/Paths.h"
#include "Core/IO/Staging.h"
#include "Core/System/System.h"
#include "Core/Text/Strings.h"
#include "Engine/Writing/ImageArrays.h"
#include "Model/FrameLoop.h"

#include <algorithm>
#include <mutex>

namespace fieldreaders
{
namespace
{
std::string Numbered(const std::string& path, std::size_t step)
{
  const std::string name = BaseNameOf(path);
  const std::size_t last = name.size() - (EndsWith(Lower(name), ".gz") ? 4 : 1);
  const std::size_t dot = std::min(name.rfind('.', last), name.size());
  const std::string digits = Message(step);
  return Message(FolderOf(path), name.substr(0, dot), '_',
    std::string(6 - std::min<std::size_t>(digits.size(), 6), '0'), digits, name.substr(dot));
}

/// The user has named none of a series' files, so none of them may cost data unasked.
void RequireRoomForSeries(const std::string& path, const Operand& input)
{
  std::set<std::string> replaced;
  for (std::size_t step = 0; step < input.times.size(); ++step)
  {
    if (const std::string file = Numbered(path, step); PathExists(file))
    {
      replaced.insert(CanonicalPath(file));
    }
  }
  for (const std::string& file : input.files)
  {
    if (!replaced.empty() && replaced.count(CanonicalPath(file)) != 0)
    {
      throw Error(file,
        "the series would replace this file, which it is read from; choose another name or folder",
        ErrorKind::Usage);
    }
  }
  if (const std::string next = Numbered(path, input.times.size()); PathExists(next))
  {
    throw Error(next,
      "this file is of a longer series, and would open as a part of the new one; "
      "remove that series, or choose another name",
      ErrorKind::Usage);
  }
}

std::vector<std::string> WriteSteps(const WriterInfo& writer, const std::string& path,
  const Operand& input, const Options& options, const Job& job, bool overwrites)
{
  const bool isSeries = IsSavedAsSeries(input, options);
  job.ranks.ShareErrors(
    [&]
    {
      if (BaseNameOf(path).empty())
      {
        throw UsageError("no file is given: set FileName");
      }
      if (!input.otherBlocks.empty())
      {
        throw UsageError(
          "expected one image, found several blocks; Resample To Image makes one of them");
      }
      if (isSeries)
      {
        RequireRoomForSeries(path, input);
      }
    });

  const ImageWriter write =
    writer.write ? writer.write : writer.writerFor(writer, input, options, job);

  // Only the process that gets the samples touches the folder.
  std::mutex stagingMutex;
  std::optional<Staging> staging;
  std::vector<std::string> paths(isSeries ? input.times.size() : 1);
  const auto placeFor = [&](const std::string& file)
  {
    const std::lock_guard lock(stagingMutex);
    return (staging ? *staging : staging.emplace(path, overwrites)).PlaceFor(BaseNameOf(file));
  };
  const auto save = [&](std::size_t step, const DataSet& frame, const Job& own, int /*thread*/)
  {
    std::optional<ImageArray> image = ImageArrayOf(frame, input, writer, options, own);
    own.ranks.ShareErrors(
      [&]
      {
        if (!image)
        {
          return;
        }
        if (!input.HasIndicesForTimes())
        {
          image->time = isSeries ? input.times[step] : input.time;
        }
        paths[step] = isSeries ? Numbered(path, step) : path;
        Output output(placeFor(paths[step]), paths[step]);
        write(*image, options, output, own);
        output.Close();
      });
  };
  if (isSeries)
  {
    ForEachFrame(input, 0, input.times.size(), job, save);
  }
  else
  {
    save(0, input.data, job, 0);
  }
  job.ranks.ShareErrors(
    [&]
    {
      if (staging)
      {
        staging->Commit();
      }
    });
  paths.erase(std::remove(paths.begin(), paths.end(), ""), paths.end());
  return paths;
}
}

std::vector<std::string> Write(const WriterInfo& writer, const std::string& path,
  const Operand& input, const Options& options, const Job& job, bool overwrites)
{
  const std::vector<std::string>& own = writer.extensions;
  if (EndsWith(Lower(path), ".gz") &&
    std::find(own.begin(), own.end(), ExtensionOf(path)) == own.end())
  {
    throw Error(path,
      Message(
        "expected a name that ends in .", own.front(), ".gz for a packed ", writer.name, " file"),
      ErrorKind::Usage);
  }
  return WithFileInErrors(
    path, [&] { return WriteSteps(writer, path, input, options, job, overwrites); });
}
}
