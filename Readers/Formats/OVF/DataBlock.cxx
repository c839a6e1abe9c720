// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/DataBlock.h"

#include "Core/Limits.h"
#include "Core/System/Memory.h"
#include "Core/Text/Strings.h"
#include "Formats/OVF/FieldData.h"
#include "Formats/OVF/Geometry.h"
#include "Values/Counting.h"
#include "Values/TextScan.h"

#include <algorithm>
#include <cstring>

namespace fieldreaders::ovf
{
namespace
{
constexpr std::size_t EndLineBytes = 4096;

bool IsEndLine(std::string_view text)
{
  const std::string plain = WithPlainBlanks(text);
  const std::optional<KeyValueLine> record =
    ParseKeyValueLine(Trim(plain).substr(0, Trim(plain).find('\n')));
  return record && record->key == "end";
}

Error CutShort(const Error& error)
{
  return error.As(ErrorKind::CutShort);
}

/// Any other table of numbers would be regrouped in sixes.
void RequireRowsOfSix(Input& input, std::uint64_t offset)
{
  Cursor cursor(input, offset);
  while (const std::optional<std::string_view> line = cursor.ReadLine())
  {
    const std::vector<std::string_view> words = Split(*line, " \t\r\v\f\x1A");
    const auto numbers = std::find_if(words.begin(), words.end(),
                           [](std::string_view word) { return word.front() == '#'; }) -
      words.begin();
    const std::uint64_t start = cursor.LineOffset();
    cursor.JumpTo(cursor.Offset());
    const bool isCutLastRow = start > offset && numbers < 6 && cursor.AtEnd();
    if (numbers != 0 && numbers != 6 && !isCutLastRow)
    {
      throw input.ErrorAtLine(start,
        Message("not an OVF file: expected a header, or the six columns x y z vx vy vz of OVF 0.0, "
                "found a row of ",
          numbers));
    }
  }
}

Text TextRules()
{
  Text rules;
  rules.hasComments = true;
  return rules;
}

/// mumax3 before 3.10 saves scalars without a valuedim.
bool MayBeScalar(const Header& header)
{
  return !header.Has("valuedim") && !IsIrregular(header);
}

void MakeScalar(Storage& values)
{
  values.width = 1;
  values.stride = 1;
}

Storage ExpectedValues(const Header& header)
{
  const std::int64_t width = header.Has("valuedim") ? header.Count("valuedim") : 3;
  if (width > limits::Components)
  {
    throw header.ErrorAt("valuedim",
      Message("too many components: the limit for valuedim is ", limits::Components, ", found ",
        Quoted(header.Text("valuedim"))));
  }
  Storage values;
  values.layout.covers = Box::Of(CountSamples(header));
  values.width = static_cast<int>(width);
  values.first = IsIrregular(header) ? PositionWidth : 0;
  values.stride = values.first + width;
  return values;
}

template <class Real>
ByteOrder OrderOfCheckValue(Input& input, std::uint64_t offset, Real expected)
{
  const std::string bytes = input.ReadString(offset, sizeof(Real));
  if (bytes.size() < sizeof(Real))
  {
    throw CutShort(input.ErrorAtByte(
      offset, "the data is cut short: expected the check value, found the end of the file"));
  }
  Real found{};
  std::memcpy(&found, bytes.data(), sizeof(Real));
  for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
  {
    if (InHostOrder(found, order) == expected)
    {
      return order;
    }
  }
  throw input.ErrorAtByte(offset,
    Message("wrong check value: expected ", static_cast<std::int64_t>(expected),
      " in either byte order, found ", InHostOrder(found, ByteOrder::Little), " or ",
      InHostOrder(found, ByteOrder::Big)));
}

/// What follows the values, or nothing if the file ends before they do.
std::optional<std::string> TextAfter(Input& input, const Storage& values)
{
  const std::uint64_t end = values.EndOfBinary();
  const std::string text =
    end > input.MaxSize() ? std::string() : input.ReadString(end - 1, EndLineBytes);
  return text.empty() ? std::nullopt : std::optional(text.substr(1));
}

std::uint64_t CloseBinary(Input& input, const Header& header, Storage& values, Context& context)
{
  if (!MayBeScalar(header))
  {
    KeepIfStreamed(input, values, context);
  }
  Storage scalars = values;
  MakeScalar(scalars);
  const bool fitsScalars = MayBeScalar(header) && IsEndLine(TextAfter(input, scalars).value_or(""));
  const std::optional<std::string> after = TextAfter(input, values);
  // A file that is cut inside its End line still has all its values.
  if (after &&
    (IsEndLine(*after) ||
      (after->size() + 1 < EndLineBytes && StartsWith("#end", Squeezed(*after)))))
  {
    return values.EndOfBinary();
  }
  if (fitsScalars)
  {
    values = scalars;
    return values.EndOfBinary();
  }
  const std::string expected = Message("expected ", Amount(values.ValuesSpanned()), " values");
  if (!after)
  {
    const std::string found = input.IsRandomAccess()
      ? Message((input.MaxSize() - values.offset) / SizeOf(values.type))
      : "fewer";
    throw CutShort(input.ErrorAtByte(values.offset,
      Message(
        "the data is cut short: ", expected, ", found ", found, " before the end of the file")));
  }
  throw input.ErrorAtByte(values.EndOfBinary(),
    Message("too many or too few values for the counts: ", expected, " and then \"# End:\", found ",
      Quoted(*after), " (a transfer as text damages binary data)"));
}

std::uint64_t CloseText(Input& input, const Header& header, Storage& values, Context& context)
{
  const std::uint64_t expected = values.ValuesSpanned();
  const TextEnd end = CountText(input, values, context);
  const bool isClosed = IsEndLine(end.word);
  if (end.count > expected)
  {
    throw TooManyValues(input, end, expected);
  }
  if (isClosed && MayBeScalar(header) && end.count == values.layout.covers.Size())
  {
    MakeScalar(values);
  }
  else if (end.count < expected && isClosed)
  {
    throw input.ErrorAtLine(
      end.offset, Message("too few values: expected ", Amount(expected), ", found ", end.count));
  }

  else if (end.count < expected)
  {
    throw TooFewValues(input, end, expected);
  }
  else if (!isClosed && !end.word.empty())
  {
    throw input.ErrorAtLine(end.offset,
      Message("expected \"# End:\" after ", expected, " values, found ", Quoted(end.word)));
  }
  if (end.touchesEnd)
  {
    throw CutShort(input.ErrorAtLine(end.offset,
      "the data is cut short: expected a line end after the last number, found the end of the "
      "file"));
  }
  return end.offset;
}

void SetEncoding(const Cursor& cursor, const std::string& representation, Storage& values)
{
  Input& input = cursor.GetInput();
  values.source = input.GetSource();
  values.offset = cursor.Offset();
  if (representation == "text" || representation == "csv")
  {
    Text rules = TextRules();
    rules.commasSeparate = representation == "csv";
    rules.isClosingComment = IsEndLine;
    values.encoding = rules;
  }
  else if (representation == "binary4" || representation == "binary8")
  {
    const bool isDouble = representation == "binary8";
    values.type = isDouble ? ScalarType::Float64 : ScalarType::Float32;
    values.encoding = Binary{ isDouble ? OrderOfCheckValue(input, values.offset, 123456789012345.0)
                                       : OrderOfCheckValue(input, values.offset, 1234567.0F) };
    values.offset += SizeOf(values.type);
  }
  else if (input.ReadString(values.offset, 1).empty())
  {
    throw CutShort(cursor.LineError("the file is cut short in its \"Begin: Data\" line"));
  }
  else
  {
    throw cursor.LineError(
      Message("unknown data representation: expected Text, CSV, Binary 4 or Binary 8, found ",
        Quoted(representation)));
  }
}
}

DataBlock LocateData(const Cursor& cursor, const Header& header, const std::string& representation,
  bool isFirst, Context& context)
{
  Input& input = cursor.GetInput();
  Storage values = ExpectedValues(header);
  SetEncoding(cursor, representation, values);
  const bool isText = std::holds_alternative<Text>(values.encoding);
  if (context.purpose == Purpose::ListSteps && (isText || !input.IsRandomAccess()) && isFirst &&
    IsSignedAsOneFrame(header))
  {
    context.trustedSignature = true;
    return { values, std::nullopt };
  }
  const std::uint64_t end = isText ? CloseText(input, header, values, context)
                                   : CloseBinary(input, header, values, context);
  return { values, end };
}

Storage LocateBareRows(Input& input, std::uint64_t offset, bool isSigned, Context& context)
{
  Storage values;
  values.source = input.GetSource();
  values.offset = offset;
  values.encoding = TextRules();
  values.first = PositionWidth;
  values.width = 3;
  values.stride = values.first + values.width;

  // No count bounds these rows, and gzip can make them all but endless.
  const std::uint64_t most = AvailableMemory() / sizeof(double);
  const TextEnd end = SkipText(input, offset, TextRules(), most, context.progress);
  if (end.count == most)
  {
    throw input.ErrorAtLine(offset, Message("too many values: memory is left for ", most));
  }
  const std::uint64_t rows = (end.count + values.stride - 1) / values.stride;
  if (!end.word.empty())
  {
    throw input.ErrorAtLine(
      end.offset, Message("expected a number in the rows of OVF 0.0, found ", Quoted(end.word)));
  }
  if (!isSigned)
  {
    RequireRowsOfSix(input, offset);
  }
  if (end.count != rows * values.stride)
  {
    throw TooFewValues(input, end, rows * values.stride);
  }
  if (end.touchesEnd)
  {
    context.warnings.Add(input.Path(), MayBeCutShort);
  }
  values.layout.covers = Box::Range(0, static_cast<std::int64_t>(rows));
  return values;
}
}
