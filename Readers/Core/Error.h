// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Error_h
#define FieldReaders_Core_Error_h

#include <array>
#include <charconv>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

namespace fieldreaders
{
/// Why a file cannot be read. what() is "FILE, PLACE: CAUSE" in printable UTF-8.
class Error : public std::runtime_error
{
public:
  Error(const std::string& file, const std::string& cause);
  Error(const std::string& file, const std::string& place, const std::string& cause);

  /// Whether the message already starts with this file's name.
  bool IsAbout(const std::string& file) const;
};

/// A description no longer fits its file. Describing the file again, thoroughly, may mend it.
class Outdated : public Error
{
public:
  using Error::Error;
};

/// The user stopped the read.
class Cancelled : public std::exception
{
};

/// A word from a file, in quotes and shortened, for a message.
std::string Quoted(std::string_view word);

/// A size that may have saturated, for a message.
std::string Amount(std::uint64_t size);

/// Joins text and numbers, whatever the locale.
template <class... Parts>
std::string Message(const Parts&... parts)
{
  std::string text;
  const auto append = [&text](const auto& part)
  {
    using Part = std::decay_t<decltype(part)>;
    if constexpr (std::is_arithmetic_v<Part> && !std::is_same_v<Part, char>)
    {
      std::array<char, 32> digits{};
      text.append(
        digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), part).ptr);
    }
    else
    {
      text += part;
    }
  };
  (append(parts), ...);
  return text;
}
}

#endif
