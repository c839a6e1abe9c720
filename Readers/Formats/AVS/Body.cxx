// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Body.h"

#include "Core/Text/Strings.h"
#include "Values/TextScan.h"
#include "Values/ValueReader.h"

#include <algorithm>

namespace fieldreaders::avs
{
namespace
{
bool StartsAsText(Input& input, std::uint64_t start)
{
  const std::string bytes = WithPlainBlanks(input.ReadString(start, 256));
  return bytes.find_first_not_of("0123456789 \t\r\n+-.,eEdD") == std::string::npos &&
    std::any_of(bytes.begin(), bytes.end(), IsDigit);
}

bool HasMoreBytes(Input& input, std::uint64_t offset)
{
  return !IsOneOf(input.ReadString(offset, 3), { "", "\n", "\r\n" });
}

bool HasMore(Input& input, const Storage& next)
{
  if (const auto* rules = std::get_if<Text>(&next.encoding))
  {
    return SkipText(input, next.offset, *rules, next.first + 1, {}).count > next.first;
  }
  return HasMoreBytes(input, next.offset);
}
}

ScalarType TypeOfNativeLong(const Field& field, Input& input, std::uint64_t start)
{
  if (StartsAsText(input, start))
  {
    return ScalarType::Int64;
  }
  std::uint64_t coordinates = 0;
  for (int axis = 0; axis < field.CoordinateCount(); ++axis)
  {
    coordinates = SaturatingSum(coordinates, field.CoordinateBox(axis).Size());
  }
  const auto endsAt = [&](std::uint64_t end)
  { return end <= input.Size() && !HasMoreBytes(input, end); };
  const auto fits = [&](std::uint64_t width)
  {
    const std::uint64_t end =
      SaturatingSum(start, SaturatingProduct(field.ValueBox().Size(), width * field.veclen));
    return endsAt(SaturatingSum(end, SaturatingProduct(coordinates, sizeof(float)))) ||
      (field.kind == FieldKind::Uniform && endsAt(end));
  };
  const bool fitsFour = fits(4);
  const bool fitsEight = fits(8);
  if (fitsFour && fitsEight && field.veclen > 0)
  {
    throw Error(input.Path(),
      "expected data whose length tells whether data=long has 4 or 8 bytes, found that both fit: "
      "the one with extents after the values, and the other without. If long has 4 bytes, write "
      "data=integer");
  }
  return TypeOfLong(fitsFour, fitsEight, input.Path());
}

Body NativeBody(const Field& field, Input& input, std::uint64_t start)
{
  const bool isText = field.type != ScalarType::UInt8 && StartsAsText(input, start);
  Text rules;
  rules.commasSeparate = true;
  rules.mayBeSpreadsheet = true;
  Storage next;
  next.source = input.GetSource();
  next.offset = start;
  next.type = field.type;
  next.encoding = isText ? decltype(next.encoding)(rules) : Binary{};
  next.width = field.veclen;
  next.stride = field.veclen;
  next.layout.covers = field.ValueBox();

  const auto take = [&](std::vector<Storage>& storages)
  {
    RequireRoom(input, next, next.ValuesSpanned());
    storages.push_back(next);
    if (isText)
    {
      next.first = next.ValuesSpanned();
    }
    else
    {
      next.offset = next.EndOfBinary();
    }
  };
  Body body;
  if (field.veclen > 0)
  {
    take(body.values);
  }
  if (field.kind == FieldKind::Uniform && !HasMore(input, next))
  {
    return body;
  }
  next.type = isText ? ScalarType::Float64 : ScalarType::Float32;
  next.width = 1;
  next.stride = 1;
  for (int axis = 0; axis < field.CoordinateCount(); ++axis)
  {
    next.layout.covers = field.CoordinateBox(axis);
    take(body.coordinates);
  }
  return body;
}
}
