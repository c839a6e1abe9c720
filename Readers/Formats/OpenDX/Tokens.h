// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Tokens_h
#define FieldReaders_Formats_OpenDX_Tokens_h

#include "Core/Text/Cursor.h"

#include <initializer_list>
#include <optional>
#include <vector>

namespace fieldreaders::dx
{
struct Token
{
  enum class Kind
  {
    Word,
    Number,
    String,
    End
  };

  Kind kind = Kind::End;
  std::string text;
  /// Of a Number.
  double value = 0;
  std::uint64_t offset = 0;
  bool startsLine = false;
};

/// The words, numbers and strings of a file. It looks no further ahead than it is asked to,
/// since binary values may follow any token.
class Tokens
{
public:
  explicit Tokens(Input& input);

  const Token& Peek() { return this->Ahead ? *this->Ahead : this->ReadAhead(); }
  Token Next();
  bool IsAt(Token::Kind kind) { return this->Peek().kind == kind; }
  /// Whether the next token is one of these words, in any letter case.
  bool IsAt(std::initializer_list<std::string_view> keywords);
  /// Moves past the next token if it is one of these words.
  bool Accept(std::initializer_list<std::string_view> keywords);

  // These throw unless the next token is what they want. `what` names it in the error.
  std::string Name(std::string_view what);
  double Number(std::string_view what);
  std::int64_t Integer(std::string_view what, std::int64_t least);
  /// In quotes, or else up to a comma or white space.
  std::string FileName();
  /// Whether a comma is next on this line.
  bool IsAtComma();

  /// Just past the token that was taken last.
  std::uint64_t Offset() const { return this->Ahead ? this->Ahead->offset : this->Text.Offset(); }
  /// Moves to the next line, and gives its offset.
  std::uint64_t SkipLine();
  void JumpTo(std::uint64_t offset);

  /// The first few comments that are not empty.
  const std::vector<std::string>& Comments() const { return this->FirstComments; }
  Input& GetInput() const { return this->Text.GetInput(); }
  /// An error at the next token.
  Error Unexpected(std::string_view expected);

private:
  const Token& ReadAhead();
  bool SkipSeparators();
  std::string ReadString();
  void ReadWord(Token& token);

  Cursor Text;
  std::optional<Token> Ahead;
  std::vector<std::string> FirstComments;
};
}

#endif
