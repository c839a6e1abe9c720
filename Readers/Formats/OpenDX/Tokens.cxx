// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Tokens.h"

#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fieldreaders::dx
{
namespace
{
bool IsSeparator(char letter)
{
  return IsBlank(letter) || letter == ',' || letter == EndOfFileMark;
}

/// gnina writes "items [ 125]".
bool PartsTokens(char letter)
{
  return IsSeparator(letter) || letter == '[' || letter == ']';
}

/// Fortran's fixed columns let a wide number touch its keyword, as in "origin-104.25".
std::size_t LengthOfKeyword(std::string_view word)
{
  const std::size_t letters = std::find_if_not(word.begin(), word.end(), IsLetter) - word.begin();
  if (letters == word.size())
  {
    return letters;
  }
  const std::string keyword = Lower(word.substr(0, letters));
  const bool takesNumbers = keyword == "origin" || keyword == "delta" || keyword == "items";
  // A bare name such as delta1 is no keyword.
  const bool touches = takesNumbers && LeadingNumber(word.substr(letters)) &&
    (keyword == "items" || Contains(word, "."));
  return touches ? letters : word.find('#');
}
}

Tokens::Tokens(Input& input)
  : Text(input)
{
  this->Text.SkipByteOrderMark();
}

/// True if it passed a line end.
bool Tokens::SkipSeparators()
{
  constexpr std::size_t keptComments = 16;
  for (bool passedLineEnd = false;;)
  {
    const std::string_view gap =
      this->Text.PeekUntil([](char letter) { return !PartsTokens(letter); });
    passedLineEnd = passedLineEnd || Contains(gap, "\n");
    this->Text.Advance(gap.size());
    const std::string_view next = this->Text.Peek(1);
    if (next.empty() || IsNameCharacter(next.front()))
    {
      return passedLineEnd;
    }
    if (PartsTokens(next.front()))
    {
      continue; // The gap is longer than a line may be.
    }
    if (const std::size_t blank = NoBreakSpaceLength(this->Text.Peek(3)))
    {
      this->Text.Advance(blank);
      continue;
    }
    if (this->Text.Peek(1) != "#")
    {
      return passedLineEnd;
    }
    const std::string_view comment = Trim(this->Text.ReadLine().value_or("#").substr(1));
    if (!comment.empty() && this->FirstComments.size() < keptComments)
    {
      this->FirstComments.emplace_back(comment);
    }
    passedLineEnd = true;
  }
}

std::string Tokens::ReadString()
{
  const std::uint64_t start = this->Text.Offset();
  this->Text.Advance(1);
  std::string text(
    this->Text.Take(this->Text.PeekUntil([](char letter) { return letter == '"'; })));
  if (this->Text.AtEnd())
  {
    throw this->GetInput().ErrorAtLine(
      start, "the file is cut short: expected a closing quote, found the end of the file");
  }
  this->Text.Advance(1);
  return text;
}

void Tokens::ReadWord(Token& token)
{
  std::string_view word =
    this->Text.PeekUntil([](char letter) { return PartsTokens(letter) || letter == '"'; });
  word = word.substr(0, FindNoBreakSpace(word));

  const char* end = word.data() + word.size();
  const char* stop = ParseNumberPrefix(word.data(), end, token.value);
  const bool isNumber =
    stop != nullptr && (stop == end || *stop == '-' || *stop == '+' || *stop == '#');
  token.kind = isNumber ? Token::Kind::Number : Token::Kind::Word;
  token.text.append(
    this->Text.Take(word.substr(0, isNumber ? stop - word.data() : LengthOfKeyword(word))));
}

const Token& Tokens::ReadAhead()
{
  Token token;
  token.startsLine = this->SkipSeparators();
  token.offset = this->Text.Offset();
  const std::string_view first = this->Text.Peek(1);
  if (first == "\"")
  {
    token.kind = Token::Kind::String;
    token.text = this->ReadString();
  }
  else if (!first.empty())
  {
    this->ReadWord(token);
  }
  return this->Ahead.emplace(std::move(token));
}

Token Tokens::Next()
{
  this->Peek();
  return *std::exchange(this->Ahead, std::nullopt);
}

bool Tokens::IsAt(std::initializer_list<std::string_view> keywords)
{
  const Token& token = this->Peek();
  const auto isSame = [](char wanted, char found) { return wanted == Lower(found); };
  const auto isThere = [&](std::string_view keyword)
  {
    return std::equal(keyword.begin(), keyword.end(), token.text.begin(), token.text.end(), isSame);
  };
  return token.kind == Token::Kind::Word && std::any_of(keywords.begin(), keywords.end(), isThere);
}

bool Tokens::Accept(std::initializer_list<std::string_view> keywords)
{
  const bool isThere = this->IsAt(keywords);
  if (isThere)
  {
    this->Ahead.reset();
  }
  return isThere;
}

std::string Tokens::Name(std::string_view what)
{
  if (this->IsAt(Token::Kind::End))
  {
    throw this->Unexpected(what);
  }
  return Printable(this->Next().text, InvalidBytes::AsLatin1);
}

double Tokens::Number(std::string_view what)
{
  if (!this->IsAt(Token::Kind::Number) || !std::isfinite(this->Peek().value))
  {
    throw this->Unexpected(Message("a finite number for ", what));
  }
  return this->Next().value;
}

std::int64_t Tokens::Integer(std::string_view what, std::int64_t least)
{
  const std::optional<std::int64_t> number =
    this->IsAt(Token::Kind::Number) ? ParseInteger(this->Peek().text) : std::nullopt;
  if (!number || *number < least)
  {
    throw this->Unexpected(Message("a whole number of at least ", least, " for ", what));
  }
  this->Next();
  return *number;
}

std::string Tokens::FileName()
{
  this->SkipSeparators();
  if (this->Text.AtEnd())
  {
    throw this->Unexpected("a file name");
  }
  if (this->Text.Peek(1) == "\"")
  {
    return this->ReadString();
  }
  const std::string_view word = this->Text.PeekUntil(IsSeparator);
  return std::string(this->Text.Take(word.substr(0, FindNoBreakSpace(word))));
}

bool Tokens::IsAtComma()
{
  this->Text.Advance(
    this->Text.PeekUntil([](char letter) { return letter != ' ' && letter != '\t'; }).size());
  return this->Text.Peek(1) == ",";
}

std::uint64_t Tokens::SkipLine()
{
  this->Text.ReadLine();
  return this->Text.Offset();
}

void Tokens::JumpTo(std::uint64_t offset)
{
  this->Ahead.reset();
  this->Text.JumpTo(offset);
}

Error Tokens::Unexpected(std::string_view expected)
{
  const Token& token = this->Peek();
  if (token.kind == Token::Kind::End)
  {
    return this->GetInput().ErrorAtLine(token.offset,
      Message("the file is cut short: expected ", expected, ", found the end of the file"));
  }
  return this->GetInput().ErrorAtLine(
    token.offset, Message("expected ", expected, ", found ", Quoted(token.text)));
}
}
