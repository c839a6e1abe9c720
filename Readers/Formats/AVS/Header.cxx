// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Header.h"

#include "Core/Cursor.h"
#include "Core/Limits.h"
#include "Core/Numbers.h"
#include "Core/Strings.h"
#include "Formats/AVS/Assignments.h"

#include <algorithm>
#include <set>
#include <utility>

namespace fieldreaders::avs
{
namespace
{
bool IsHeaderKey(const std::string& key)
{
  static const std::set<std::string> keys{ "ndim", "dim1", "dim2", "dim3", "dim4", "nspace",
    "veclen", "data", "field", "min_ext", "max_ext", "label", "unit", "min_val", "max_val", "nstep",
    "nki_compression" };
  return keys.count(key) != 0;
}

bool IsLineKey(const std::string& key)
{
  static const std::set<std::string> keys{ "file", "filetype", "skip", "offset", "stride", "close",
    "value" };
  return keys.count(key) != 0;
}

std::string_view FirstWord(std::string_view text)
{
  return text.substr(0, text.find_first_of(BlanksAndCommas));
}

std::string_view WithoutComment(std::string_view line)
{
  return Trim(line.substr(0, line.find('#')));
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
    const std::string_view text = WithoutComment(whole);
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
    if (this->Text.Peek(2) == "\f\f")
    {
      this->Result.body = this->Text.Offset() + 2;
      this->Result.isFollowedByData = true;
      return false;
    }
    this->Text.Advance(this->Text.Peek(1).size());
    return true;
  }

  void ReadKeys(std::string_view text)
  {
    for (const auto& [key, value] : SplitAssignments(text, IsHeaderKey))
    {
      if (key == "label")
      {
        this->Result.labels.push_back(value);
      }
      else if (key == "unit")
      {
        this->Result.units.push_back(value);
      }
      else
      {
        this->Result.keys[key] = { value, this->Place };
      }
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
    static const std::map<std::string, Line::FileType> types{ { "ascii", Line::FileType::Ascii },
      { "binary", Line::FileType::Binary }, { "unformatted", Line::FileType::Unformatted } };
    const auto found = types.find(Lower(FirstWord(value)));
    if (found == types.end())
    {
      throw this->File.ErrorAtLine(this->Place,
        Message("expected the filetype ascii, binary or unformatted, found ", Quoted(value)));
    }
    return found->second;
  }

  void AddLine(Line::Kind kind, std::string_view text)
  {
    Line& line = this->Open.emplace_back();
    line.kind = kind;
    line.number = kind == Line::Kind::Time ? 1 : ParseInteger(FirstWord(text)).value();
    line.place = this->Place;
    for (const Assignment& pair : SplitAssignments(text, IsLineKey))
    {
      if (pair.key == "file")
      {
        line.file = pair.value;
      }
      else if (pair.key == "filetype")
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
