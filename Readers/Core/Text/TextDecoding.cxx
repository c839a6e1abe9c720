// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/TextDecoding.h"

#include "Core/Sizes.h"
#include "Core/System/ByteOrder.h"
#include "Core/System/Memory.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <utf8.h>

namespace fieldreaders
{
namespace
{
/// What PowerShell's ">" and Notepad's "Unicode" write.
bool IsUtf16(std::string_view start)
{
  return IsOneOf(start.substr(0, 2), { "\xFF\xFE", "\xFE\xFF" });
}

/// What spreadsheets write as "Macintosh" text. Any other control character may be binary data.
bool EndsLinesWithCarriageReturn(std::string_view start)
{
  const auto isOtherControl = [](char c)
  { return static_cast<unsigned char>(c) < ' ' && c != '\r' && c != '\t'; };
  return std::none_of(start.begin(), start.end(), isOtherControl) &&
    Contains(start.substr(0, start.size() - 1), "\r");
}
}

bool NeedsDecoding(std::string_view start)
{
  return IsUtf16(start) || EndsLinesWithCarriageReturn(start);
}

std::string DecodeText(Input& file)
{
  RequireMemory(SaturatingProduct(file.Size(), 4));
  std::string text = file.ReadString(0, file.Size());
  if (!IsUtf16(text))
  {
    std::replace(text.begin(), text.end(), '\r', '\n');
    return text;
  }
  std::u16string units(text.size() / 2 - 1, u'\0');
  text.copy(reinterpret_cast<char*>(units.data()), 2 * units.size(), 2);
  ToHostOrder(
    units.data(), units.size(), 2, text[0] == '\xFF' ? ByteOrder::Little : ByteOrder::Big);
  try
  {
    text.clear();
    utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    return text;
  }
  catch (const utf8::exception&)
  {
    throw Error(file.Path(), Message("line ", 1 + std::count(text.begin(), text.end(), '\n')),
      "expected UTF-16 text, found half of a character; the file is damaged or cut short");
  }
}

std::size_t ByteOrderMarkLength(std::string_view text)
{
  return StartsWith(text, "\xEF\xBB\xBF") ? 3 : 0;
}
}
