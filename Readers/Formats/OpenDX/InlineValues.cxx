// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/InlineValues.h"

#include "Core/Text/Strings.h"
#include "Formats/OpenDX/Quantity.h"
#include "Values/Counting.h"
#include "Values/TextScan.h"
#include "Values/ValueReader.h"

namespace fieldreaders::dx
{
namespace
{
/// APBS writes one map to a file, and names the quantity. Where the end can be seen, it must be
/// APBS's too.
bool IsSignedAsOneMap(const Tokens& tokens)
{
  Input& input = tokens.GetInput();
  if (!AreSignedAsOneMap(tokens.Comments()))
  {
    return false;
  }
  const std::uint64_t tail = std::min<std::uint64_t>(input.MaxSize(), 256);
  return !input.IsRandomAccess() ||
    EndsWith(Squeezed(input.ReadString(input.MaxSize() - tail, tail)),
      Squeezed(R"(regular connections" class field
    component "positions" value 1 component "connections" value 2 component "data" value 3)"));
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

std::uint64_t EndOfBinary(Input& input, Storage& storage, const Mode& mode, Context& context)
{
  if (HoldsVmdFloats(input, storage, mode))
  {
    storage.type = ScalarType::Float32;
  }
  RequireRoom(input, storage, storage.ValuesSpanned());
  KeepIfStreamed(input, storage, context);
  return storage.EndOfBinary();
}

std::uint64_t EndOfText(Input& input, Storage& storage, Context& context)
{
  const std::uint64_t expected = storage.ValuesSpanned();
  const TextEnd end = CountText(input, storage, context);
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
    context.warnings.Add(input.Path(), MayBeCutShort);
  }
  return end.offset;
}
}

bool PassValues(Tokens& tokens, Stored& array, const Mode& mode, bool isMap, Context& context)
{
  Input& input = tokens.GetInput();
  Storage& storage = array.storage;
  storage.source = input.GetSource();
  storage.offset = mode.isBinary ? tokens.SkipLine() : tokens.Offset();
  if (context.purpose == Purpose::ListSteps && isMap &&
    (!mode.isBinary || !input.IsRandomAccess()) && IsSignedAsOneMap(tokens))
  {
    context.trustedSignature = true;
    return false;
  }
  if (mode.isBinary)
  {
    tokens.JumpTo(EndOfBinary(input, storage, mode, context));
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
  tokens.JumpTo(EndOfText(input, storage, context));
  return true;
}
}
