// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/InlineValues.h"

#include "Core/Strings.h"
#include "Values/Presume.h"
#include "Values/TextScan.h"
#include "Values/ValueReader.h"

namespace fieldreaders::dx
{
namespace
{
bool IsApbsTrailer(std::string_view text)
{
  return Squeezed(text) == Squeezed(R"(attribute "dep" string "positions"
    object "regular positions regular connections" class field
    component "positions" value 1 component "connections" value 2 component "data" value 3)");
}

/// VMD declares doubles, writes floats, and goes straight on with the field.
bool HoldsVmdFloats(Input& input, const Storage& storage, const Mode& mode)
{
  constexpr std::string_view next = "object \"";
  const std::uint64_t end =
    SaturatingSum(storage.offset, SaturatingProduct(storage.ValuesSpanned(), sizeof(float)));
  return storage.type == ScalarType::Float64 && !mode.order && end < input.MaxSize() &&
    input.ReadString(end, next.size()) == next;
}

std::uint64_t EndOfBinary(Input& input, Storage& storage, const Mode& mode)
{
  if (HoldsVmdFloats(input, storage, mode))
  {
    storage.type = ScalarType::Float32;
  }
  RequireRoom(input, storage, storage.ValuesSpanned());
  return storage.EndOfBinary();
}

std::uint64_t EndOfText(Input& input, const Storage& storage, Context& context)
{
  const std::uint64_t expected = storage.ValuesSpanned();
  const TextEnd end =
    SkipText(input, storage.offset, TextRules(), SaturatingSum(expected, 1), context.progress);
  if (end.count > expected)
  {
    throw TooManyValues(input, end, expected);
  }
  const std::string word = Lower(end.word);
  if (end.count < expected && (word == "attribute" || word == "object" || word == "end"))
  {
    throw input.ErrorAtLine(end.offset,
      Message("too few values: expected ", Amount(expected), ", found ", end.count, " before ",
        Quoted(end.word)));
  }
  if (end.count < expected)
  {
    throw TooFewValues(input, end, expected);
  }
  if (end.touchesEnd)
  {
    context.Warn(input.Path(), MayBeCutShort);
  }
  return end.offset;
}
}

bool IsFromApbs(const Tokens& tokens)
{
  return !tokens.Comments().empty() && Contains(tokens.Comments().front(), "APBS");
}

bool PassValues(Tokens& tokens, Stored& array, const Mode& mode, bool fillsGrid, Context& context)
{
  Input& input = tokens.GetInput();
  Storage& storage = array.storage;
  storage.source = input.GetSource();
  storage.offset = mode.isBinary ? tokens.SkipLine() : tokens.Offset();
  if (mode.isBinary)
  {
    tokens.JumpTo(EndOfBinary(input, storage, mode));
    return true;
  }
  if (array.holdsStrings)
  {
    for (std::uint64_t i = 0; i < storage.ValuesSpanned(); ++i)
    {
      tokens.Name("a string");
    }
    return true;
  }
  if (fillsGrid)
  {
    storage.presumption = PresumeLastValues(input, storage, storage.ValuesSpanned(),
      IsFromApbs(tokens) ? IsApbsTrailer : nullptr, context);
  }
  const std::optional<std::uint64_t> end =
    storage.presumption ? storage.presumption->end : EndOfText(input, storage, context);
  if (end)
  {
    tokens.JumpTo(*end);
  }
  return end.has_value();
}
}
