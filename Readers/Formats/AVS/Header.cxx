// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Header.h"

#include "Core/Limits.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Formats/AVS/Assignments.h"

#include <algorithm>
#include <utility>

namespace fieldreaders::avs
{
namespace
{
bool IsHeaderKey(const std::string& key)
{
  return IsOneOf(key,
    { "ndim", "dim1", "dim2", "dim3", "dim4", "nspace", "veclen", "data", "field", "min_ext",
      "max_ext", "label", "unit", "units", "min_val", "max_val", "nstep", "nki_compression" });
}

bool IsLineKey(const std::string& key)
{
  return IsOneOf(key, { "file", "filetype", "type", "skip", "offset", "stride", "close", "value" });
}

std::string_view FirstWord(std::string_view text)
{
  return text.substr(0, text.find_first_of(BlanksAndCommas));
}

std::string_view WithoutComment(std::string_view line)
{
  std::size_t mark = line.find_first_of("#\"");
  while (mark != std::string_view::npos && line[mark] == '"')
  {
    const std::size_t closing = line.find('"', mark + 1);
    mark = line.find_first_of("#\"", (closing == std::string_view::npos ? mark : closing) + 1);
  }
  return Trim(line.substr(0, mark));
}

class HeaderReader
{
public:
  explicit HeaderReader(Input& input)
    : File(input)
    , Text(input)
  {
  }

  Header Read()
  {
    this->Text.SkipByteOrderMark();
    while (!this->Text.AtEnd() && this->ReadLine())
    {
    }
    if (!this->Open.empty())
    {
      this->CloseBlock();
    }
    return std::move(this->Result);
  }

private:
  /// False at the end of the header.
  bool ReadLine()
  {
    this->Place = this->Text.Offset();
    const std::string_view whole =
      this->Text.PeekUntil([](char letter) { return letter == '\n' || letter == '\f'; });
    const std::string plain = WithPlainBlanks(whole);
    const std::string_view text = WithoutComment(plain);
    this->Result.endsCleanly = false;
    if (text.empty())
    {
      this->ReadComment(plain);
    }
    const bool isKeywordLine = this->ReadKeywordLine(text);
    if (!isKeywordLine && this->Result.hasValueLines && !text.empty() &&
      !StartsWithAssignment(text))
    {
      this->Result.isFollowedByData = true;
      return false;
    }
    if (!isKeywordLine)
    {
      this->ReadKeys(text);
    }
    this->Text.Take(whole);
    this->Result.endsCleanly = !this->Text.AtEnd();
    if (this->Text.Peek(2) == "\f\f")
    {
      this->Result.body = this->Text.Offset() + 2;
      this->Result.isFollowedByData = true;
      return false;
    }
    this->LineNumber += this->Text.Peek(1) == "\n" ? 1 : 0;
    this->Text.Advance(this->Text.Peek(1).size());
    return true;
  }

  void ReadComment(std::string_view line)
  {
    line = Trim(line);
    const std::string word = Lower(FirstWord(line));
    if (word == "#spacing" || word == "#center")
    {
      this->Result.keys[word] = { std::string(line.substr(word.size())), this->Place };
    }
  }

  void ReadKeys(std::string_view text)
  {
    const std::size_t step = this->Result.blocks.size();
    for (const auto& [key, value, written] : SplitAssignments(text, IsHeaderKey))
    {
      if (key == "label" || key == "unit" || key == "units")
      {
        (key == "label" ? this->Result.labels : this->Result.units).push_back(written);
        continue;
      }
      const bool isForStep = step > 0 && key != "nstep" && this->Result.keys.count(key) != 0;
      (isForStep ? this->Result.stepKeys[step] : this->Result.keys)[key] = { value, this->Place };
    }
  }

  bool ReadKeywordLine(std::string_view text)
  {
    const std::size_t length = std::find_if_not(text.begin(), text.end(), IsLetter) - text.begin();
    const std::string word = Lower(text.substr(0, length));
    const std::string_view rest = Trim(text.substr(length));
    const bool isNumbered = !FirstWord(rest).empty() && AllDigits(FirstWord(rest)) &&
      !SplitAssignments(rest, IsLineKey).empty();
    if (word == "variable" && isNumbered)
    {
      this->AddLine(Line::Kind::Variable, rest);
    }
    else if (word == "coord" && isNumbered)
    {
      this->AddLine(Line::Kind::Coord, rest);
    }
    else if (word == "time" && !SplitAssignments(rest, IsLineKey).empty())
    {
      this->AddLine(Line::Kind::Time, rest);
    }
    else if (word == "eot" && rest.empty())
    {
      this->CloseBlock();
    }
    else if (word == "do" && rest.empty())
    {
      this->Result.loopBegin = this->Result.blocks.size();
    }
    else if (word == "enddo" && rest.empty())
    {
      this->CloseLoop();
    }
    else
    {
      return false;
    }
    return true;
  }

  void CloseBlock()
  {
    if (this->Result.blocks.size() == limits::Steps)
    {
      throw this->File.ErrorAtLine(
        this->Place, Message("too many steps: the limit is ", limits::Steps));
    }
    this->Result.blocks.push_back(std::exchange(this->Open, {}));
  }

  void CloseLoop()
  {
    if (!this->Open.empty())
    {
      this->CloseBlock();
    }
    this->Result.loopEnd = this->Result.blocks.size();
  }

  std::int64_t Integer(const Assignment& pair, std::int64_t least) const
  {
    const std::optional<std::int64_t> number = ParseInteger(FirstWord(pair.value));
    if (!number || *number < least)
    {
      throw this->File.ErrorAtLine(this->Place,
        Message("expected a whole number of at least ", least, " for ", pair.key, ", found ",
          Quoted(pair.value)));
    }
    return *number;
  }

  Line::FileType FileTypeOf(const std::string& value) const
  {
    const std::optional<Line::FileType> found = Lookup<Line::FileType>(Lower(FirstWord(value)),
      { { "ascii", Line::FileType::Ascii }, { "binary", Line::FileType::Binary },
        { "unformatted", Line::FileType::Unformatted } });
    if (!found)
    {
      throw this->File.ErrorAtLine(this->Place,
        Message("expected the filetype ascii, binary or unformatted, found ", Quoted(value)));
    }
    return *found;
  }

  void AddLine(Line::Kind kind, std::string_view text)
  {
    Line& line = this->Open.emplace_back();
    line.kind = kind;
    line.number = kind == Line::Kind::Time ? 1 : ParseInteger(FirstWord(text)).value();
    line.place = this->Place;
    line.lineNumber = this->LineNumber;
    for (const Assignment& pair : SplitAssignments(text, IsLineKey))
    {
      if (pair.key == "file")
      {
        line.file = pair.value;
      }
      else if (pair.key == "filetype" || pair.key == "type")
      {
        line.fileType = this->FileTypeOf(pair.value);
      }
      else if (pair.key == "skip")
      {
        line.skip = this->Integer(pair, 0);
      }
      else if (pair.key == "offset")
      {
        line.offset = this->Integer(pair, 0);
      }
      else if (pair.key == "stride")
      {
        line.stride = this->Integer(pair, 1);
      }
      else if (pair.key == "close")
      {
        line.closes = this->Integer(pair, 0) != 0;
      }
      else
      {
        line.value = pair.value;
      }
    }
    this->Result.hasValueLines = this->Result.hasValueLines || kind != Line::Kind::Time;
  }

  Input& File;
  Cursor Text;
  std::uint64_t Place = 0;
  std::int64_t LineNumber = 1;
  Header Result;
  LineBlock Open;
};
}

Header ReadHeader(Input& input)
{
  return HeaderReader(input).Read();
}

bool GivesKey(std::string_view text, const std::string& key)
{
  for (const std::string_view line : Split(text, "\r\n"))
  {
    for (const Assignment& pair : SplitAssignments(WithoutComment(line), IsHeaderKey))
    {
      if (pair.key == key)
      {
        return true;
      }
    }
  }
  return false;
}
}
