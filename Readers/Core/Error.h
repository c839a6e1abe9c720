// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Error_h
#define FieldReaders_Core_Error_h

#include <array>
#include <charconv>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

namespace fieldreaders
{
/// An error or a warning.
struct Diagnostic
{
  enum class Kind
  {
    /// The contents break the format's rules, or a limit.
    BadFile,
    /// The file ends too early. It may still be being written.
    CutShort,
    /// The file cannot be found, opened, read or written.
    Unavailable,
    /// The file is no longer what it was when it was described.
    Changed,
    /// A file has other steps than it seemed to. They have been listed again.
    StepsChanged,
    Memory,
    /// An option, or the input of an analysis or a writer, does not suit.
    Usage,
    Cancelled,
    /// A warning: the data is odd, or something had to be guessed.
    Doubt
  };

  Kind kind = Kind::BadFile;
  /// Empty if no file is to blame.
  std::string file;
  /// Such as "line 7". It may be empty.
  std::string place;
  std::string text;
  /// The file that the user opened, if that is another one.
  std::string opened = {};

  /// "OPENED: FILE, PLACE: TEXT" in printable UTF-8.
  std::string ToString() const;
};

using ErrorKind = Diagnostic::Kind;

/// Carries a Diagnostic up to Attempt.
class Error : public std::runtime_error
{
public:
  explicit Error(Diagnostic diagnostic);
  Error(const std::string& file, const std::string& cause, ErrorKind kind = ErrorKind::BadFile);
  Error(const std::string& file, const std::string& place, const std::string& cause);

  const Diagnostic& GetDiagnostic() const { return *this->Details; }
  bool Is(ErrorKind kind) const { return this->Details->kind == kind; }
  Error As(ErrorKind kind) const;

private:
  std::shared_ptr<const Diagnostic> Details;
};

inline Error UsageError(const std::string& cause)
{
  return { "", cause, ErrorKind::Usage };
}

/// The user stopped the job. It is no Error, so that nothing which puts up with errors stops it.
class Cancelled : public std::exception
{
};

/// Runs `work` and lets no exception out. A failure is made to name `opened`, unless that is empty.
std::optional<Diagnostic> Attempt(
  const std::function<void()>& work, const std::string& opened = {});

/// Runs `work`, and makes what it throws an Error that names the file that the user gave.
template <class Work>
auto WithFileInErrors(const std::string& opened, Work work)
{
  std::optional<decltype(work())> result;
  const std::optional<Diagnostic> failure = Attempt([&] { result.emplace(work()); }, opened);
  if (failure && failure->kind == ErrorKind::Cancelled)
  {
    throw Cancelled();
  }
  if (failure)
  {
    throw Error(*failure);
  }
  return std::move(*result);
}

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

/// A number with at most so many significant digits, for people.
std::string Rounded(double number, int digits = 6);
}

#endif
