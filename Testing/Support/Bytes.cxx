// SPDX-License-Identifier: BSD-3-Clause
#include "Support/Bytes.h"

#include "Core/Error.h"

#include <algorithm>
#include <cstring>
#include <memory>
#include <numeric>
#include <zlib.h>

namespace fieldreaders::test
{
Numbers Counting(std::size_t count, double first)
{
  Numbers numbers(count);
  std::iota(numbers.begin(), numbers.end(), first);
  return numbers;
}

std::string Packed(const Numbers& numbers, ScalarType type, ByteOrder order)
{
  const bool isHostBig = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;
  std::string bytes;
  WithType(type,
    [&](auto item)
    {
      std::array<char, sizeof(item)> one{};
      for (const double number : numbers)
      {
        item = static_cast<decltype(item)>(number);
        std::memcpy(one.data(), &item, sizeof(item));
        if ((order == ByteOrder::Big) != isHostBig)
        {
          std::reverse(one.begin(), one.end());
        }
        bytes.append(one.data(), one.size());
      }
    });
  return bytes;
}

std::string Written(const Numbers& numbers, std::string_view separator)
{
  std::string text;
  for (const double number : numbers)
  {
    text += Message(number, separator);
  }
  return text;
}

std::string FortranRecord(const std::string& bytes, ByteOrder order, ScalarType marker)
{
  const std::string length = Packed({ static_cast<double>(bytes.size()) }, marker, order);
  return length + bytes + length;
}

std::string Gzipped(std::string bytes)
{
  constexpr int gzipWindow = 15 + 16;
  std::string packed(2 * bytes.size() + 1024, '\0');
  z_stream stream{};
  stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, gzipWindow, 8, Z_DEFAULT_STRATEGY) != Z_OK ||
    deflate(&stream, Z_FINISH) != Z_STREAM_END || deflateEnd(&stream) != Z_OK)
  {
    throw std::runtime_error("cannot compress");
  }
  packed.resize(stream.total_out);
  return packed;
}

std::string Repeated(std::string_view text, std::size_t times)
{
  std::string result;
  result.reserve(text.size() * times);
  for (std::size_t i = 0; i < times; ++i)
  {
    result += text;
  }
  return result;
}

std::string Replaced(std::string_view text, std::string_view from, std::string_view to)
{
  if (text.find(from) == std::string_view::npos)
  {
    throw std::logic_error(Message("the text has no ", from));
  }
  std::string result;
  for (std::size_t at = text.find(from); at != std::string_view::npos; at = text.find(from))
  {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}
}
