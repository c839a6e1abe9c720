// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Writing.h"

#include "Core/IO/Paths.h"
#include "Core/IO/Staging.h"
#include "Core/System/System.h"
#include "Core/Text/Strings.h"
#include "Engine/Writing/Maps.h"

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

std::vector<std::string> WriteSteps(const WriterInfo& writer, const std::string& path,
  const Operand& input, const Options& options, const Job& job, bool overwrites)
{
  if (BaseNameOf(path).empty())
  {
    throw UsageError("no file is given: set FileName");
  }
  const bool isSeries = options.IsOn(options::WriteTimeSteps) && input.times.size() > 1;
  const std::size_t count = isSeries ? input.times.size() : 1;
  std::optional<Staging> staging;
  std::vector<std::string> paths;
  for (std::size_t step = 0; step < count; ++step)
  {
    DataSet data;
    job.ranks.ShareErrors(
      [&]
      {
        if (!input.otherBlocks.empty())
        {
          throw UsageError(
            "expected one image, found several blocks; Resample To Image makes one of them");
        }
        data = isSeries ? input.readFrame(step) : input.data;
      });
    std::optional<Map> map = MapOf(data, writer, options, job);
    job.ranks.ShareErrors(
      [&]
      {
        if (!map)
        {
          return;
        }
        if (!input.HasIndicesForTimes())
        {
          map->time = isSeries ? input.times[step] : input.time;
        }
        if (!staging)
        {
          staging.emplace(path, overwrites);
        }
        paths.push_back(isSeries ? Numbered(path, step) : path);
        Output output(staging->PlaceFor(BaseNameOf(paths.back())), paths.back());
        writer.write(*map, options, output, job.Part(step, count));
        output.Close();
      });
  }
  if (staging)
  {
    staging->Commit();
  }
  if (staging && isSeries && PathExists(Numbered(path, count)))
  {
    job.warnings->Add(Numbered(path, count),
      "this file is of an earlier series, and would open as a part of the new one");
  }
  return paths;
}
}

std::vector<std::string> Write(const FormatInfo& format, const std::string& path,
  const Operand& input, const Options& options, const Job& job, bool overwrites)
{
  const std::vector<std::string>& own = format.extensions;
  if (EndsWith(Lower(path), ".gz") &&
    std::find(own.begin(), own.end(), ExtensionOf(path)) == own.end())
  {
    throw Error(path,
      Message(
        "expected a name that ends in .", own.front(), ".gz for a packed ", format.name, " file"),
      ErrorKind::Usage);
  }
  return WithFileInErrors(
    path, [&] { return WriteSteps(format.writer.value(), path, input, options, job, overwrites); });
}
}
