// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/TextDecoding.h"

#include "Core/IO/StreamInput.h"
#include "Core/Sizes.h"
#include "Core/System/ByteOrder.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cstring>
#include <utf8.h>
#include <utility>

namespace fieldreaders
{
namespace
{
/// What PowerShell's ">" and Notepad's "Unicode" write.
class Utf16Input final : public StreamInput
{
public:
  Utf16Input(std::unique_ptr<Input> text, ByteOrder order)
    : StreamInput(std::move(text))
    , Order(order)
  {
  }

  std::uint64_t MaxSize() const override { return SaturatingProduct(this->Encoded().MaxSize(), 2); }

  void Verify() override { this->Encoded().Verify(); }

private:
  static constexpr std::uint64_t MarkBytes = 2;

  void Restart(std::uint64_t /*start*/) override
  {
    this->Offset = MarkBytes;
    this->Pending.clear();
  }

  void Convert()
  {
    std::vector<char16_t> units(4096);
    units.resize(
      this->Encoded().Read(this->Offset, reinterpret_cast<char*>(units.data()), 2 * units.size()) /
      2);
    ToHostOrder(units.data(), units.size(), 2, this->Order);
    const auto isLeading = [](char32_t unit) { return (unit & 0xFC00U) == 0xD800; };
    if (units.size() > 1 && isLeading(units.back()))
    {
      units.pop_back();
    }
    this->Offset += 2 * units.size();
    // A last unit that wants a partner gets one, so that the conversion stays within bounds.
    if (!units.empty() && isLeading(units.back()))
    {
      units.push_back(u'\xDC00');
    }
    utf8::unchecked::utf16to8(units.begin(), units.end(), std::back_inserter(this->Pending));
  }

  std::size_t Decode(char* buffer, std::size_t size) override
  {
    if (this->Pending.empty())
    {
      this->Convert();
    }
    size = this->Pending.copy(buffer, size);
    this->Pending.erase(0, size);
    return size;
  }

  ByteOrder Order;
  std::uint64_t Offset = MarkBytes;
  std::string Pending;
};

/// What spreadsheets write as "Macintosh" text.
class CarriageReturnInput final : public Input
{
public:
  explicit CarriageReturnInput(std::unique_ptr<Input> text)
    : Input(text->GetSource())
    , Below(std::move(text))
  {
  }

  std::size_t Read(std::uint64_t offset, char* buffer, std::size_t size) override
  {
    size = this->Below->Read(offset, buffer, size);
    std::replace(buffer, buffer + size, '\r', '\n');
    return size;
  }

  bool IsRandomAccess() const override { return this->Below->IsRandomAccess(); }
  std::uint64_t MaxSize() const override { return this->Below->MaxSize(); }
  std::uint64_t Size() override { return this->Below->Size(); }
  void Verify() override { this->Below->Verify(); }

private:
  std::unique_ptr<Input> Below;
};

bool EndsLinesWithCarriageReturn(std::string_view start)
{
  // Any other control character may be binary data, whose bytes must stay as they are.
  const auto isOtherControl = [](char c)
  { return static_cast<unsigned char>(c) < ' ' && c != '\r' && c != '\t'; };
  return std::none_of(start.begin(), start.end(), isOtherControl) &&
    Contains(start.substr(0, start.size() - 1), "\r");
}
}

std::unique_ptr<Input> DecodeText(std::unique_ptr<Input> text, std::string_view start)
{
  if (StartsWith(start, "\xFF\xFE"))
  {
    return std::make_unique<Utf16Input>(std::move(text), ByteOrder::Little);
  }
  if (StartsWith(start, "\xFE\xFF"))
  {
    return std::make_unique<Utf16Input>(std::move(text), ByteOrder::Big);
  }
  if (EndsLinesWithCarriageReturn(start))
  {
    return std::make_unique<CarriageReturnInput>(std::move(text));
  }
  return text;
}

std::size_t ByteOrderMarkLength(std::string_view text)
{
  return StartsWith(text, "\xEF\xBB\xBF") ? 3 : 0;
}
}
