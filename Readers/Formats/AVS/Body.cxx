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

bool HasMore(Input& input, const Storage& next)
{
  if (const auto* rules = std::get_if<Text>(&next.encoding))
  {
    return SkipText(input, next.offset, *rules, next.first + 1, {}).count > next.first;
  }
  const std::string rest = input.ReadString(next.offset, 3);
  return !rest.empty() && rest != "\n" && rest != "\r\n";
}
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
  next.layout.covers = Box::Of(field.points);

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
