// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_ArrayClauses_h
#define FieldReaders_Formats_OpenDX_ArrayClauses_h

#include "Formats/OpenDX/Objects.h"
#include "Formats/OpenDX/Tokens.h"

namespace fieldreaders::dx
{
/// Text or binary, and the byte order if it is stated.
struct Mode
{
  bool isBinary = false;
  std::optional<ByteOrder> order;

  /// False if the next token is none of its words.
  bool Read(Tokens& tokens);
};

/// What the clauses of an array, constantarray or regulararray have said so far.
class ArrayClauses
{
public:
  explicit ArrayClauses(const Mode& defaultMode)
    : Encoding(defaultMode)
  {
  }

  /// False if the next token starts no clause but `data`, `origin` or `delta`.
  bool Read(Tokens& tokens);

  Mode& GetMode() { return this->Encoding; }
  std::optional<ScalarType> DeclaredType() const { return this->Type; }
  /// Throws if the count has not been given.
  std::int64_t Items(Tokens& tokens) const;
  /// The array, as yet without a source and an offset.
  Stored Describe(Tokens& tokens, bool isConstant) const;

private:
  void ReadType(Tokens& tokens);
  void ReadCategory(Tokens& tokens);
  void ReadShape(Tokens& tokens);

  Mode Encoding;
  std::optional<ScalarType> Type;
  bool HoldsStrings = false;
  int Parts = 1;
  std::optional<std::int64_t> Rank;
  std::vector<std::int64_t> Shape;
  std::optional<std::int64_t> Count;
};

/// How numbers stand in an OpenDX file.
Text TextRules();
}

#endif
