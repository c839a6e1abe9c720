// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/VisitList.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <cmath>

namespace fieldreaders::bov
{
namespace
{
struct Entry
{
  std::string name;
  std::uint64_t offset;
};

struct List
{
  std::vector<Entry> entries;
  std::vector<std::optional<double>> times;
  std::size_t blocks = 1;
};

void ReadDirective(const Cursor& cursor, std::string_view line, List& list)
{
  const std::vector<std::string_view> words = Split(line);
  const std::string_view value = words.size() > 1 ? words[1] : "";
  if (Lower(words.front()) == "!time")
  {
    const std::optional<double> time = LeadingNumber(value);
    list.times.push_back(time && std::isfinite(*time) ? time : std::nullopt);
  }
  else if (Lower(words.front()) == "!nblocks")
  {
    const std::int64_t blocks = ParseInteger(value).value_or(0);
    if (blocks < 1 || blocks > limits::Blocks)
    {
      throw cursor.LineError(Message("expected from 1 to the limit of ", limits::Blocks,
        " blocks for !NBLOCKS, found ", Quoted(value)));
    }
    list.blocks = blocks;
  }
}

List Parse(Input& input)
{
  List list;
  Cursor cursor(input);
  cursor.SkipByteOrderMark();
  while (const std::optional<std::string_view> line = cursor.ReadLine())
  {
    const std::string_view text = Trim(*line);
    if (StartsWith(text, "!"))
    {
      ReadDirective(cursor, text, list);
    }
    else if (!text.empty() && text.front() != '#')
    {
      list.entries.push_back({ std::string(text), cursor.LineOffset() });
    }
    if (list.entries.size() > limits::Steps * list.blocks)
    {
      throw cursor.LineError(Message("too many steps: the limit is ", limits::Steps));
    }
  }
  if (list.entries.empty())
  {
    throw Error(
      input.Path(), "the list is empty: expected the names of BOV headers, found no entries");
  }
  if (list.entries.size() % list.blocks != 0)
  {
    throw Error(input.Path(),
      Message("expected a multiple of ", list.blocks, " blocks (!NBLOCKS), found ",
        list.entries.size(), " entries"));
  }
  return list;
}

std::string FindHeader(Input& list, const Entry& entry, const Format& headers)
{
  const std::optional<std::string> path = FindNamedFile(list.Path(), entry.name);
  if (!path)
  {
    throw list.ErrorAtLine(
      entry.offset, Message("header not found: ", PathFrom(list.Path(), entry.name)));
  }
  if (ExtensionOf(*path) == "visit" ||
    (ExtensionOf(*path) != "bov" && !headers.RecognizesFile(*path)))
  {
    throw list.ErrorAtLine(entry.offset, Message(*path, " is not a BOV header"));
  }
  return *path;
}
}

std::vector<FileSet> ReadVisitList(const std::string& path, const Format& headers)
{
  const std::unique_ptr<Input> input = Open(MakeSource(path));
  const List list = Parse(*input);
  std::vector<FileSet> steps(list.entries.size() / list.blocks);
  for (std::size_t i = 0; i < list.entries.size(); ++i)
  {
    steps[i / list.blocks].paths.push_back(FindHeader(*input, list.entries[i], headers));
  }
  if (list.times.size() == steps.size())
  {
    for (std::size_t i = 0; i < steps.size(); ++i)
    {
      steps[i].time = list.times[i];
    }
  }
  return steps;
}
}
