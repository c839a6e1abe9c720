// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Error.h"

#include "Core/Sizes.h"
#include "Core/System/Memory.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <utility>

namespace fieldreaders
{
std::string Diagnostic::ToString() const
{
  // Each part may be in another encoding.
  const auto lead = [](const std::string& part)
  { return part.empty() ? part : Printable(part) + ": "; };
  return lead(opened) + lead(place.empty() ? file : Message(file, ", ", place)) + Printable(text);
}

Error::Error(Diagnostic diagnostic)
  : std::runtime_error(diagnostic.ToString())
  , Details(std::make_shared<const Diagnostic>(std::move(diagnostic)))
{
}

Error::Error(const std::string& file, const std::string& cause, ErrorKind kind)
  : Error(Diagnostic{ kind, file, "", cause })
{
}

Error::Error(const std::string& file, const std::string& place, const std::string& cause)
  : Error(Diagnostic{ ErrorKind::BadFile, file, place, cause })
{
}

Error Error::As(ErrorKind kind) const
{
  Diagnostic diagnostic = *this->Details;
  diagnostic.kind = kind;
  return Error(diagnostic);
}

std::optional<Diagnostic> Attempt(const std::function<void()>& work, const std::string& opened)
{
  try
  {
    work();
    return std::nullopt;
  }
  catch (const Cancelled&)
  {
    return Diagnostic{ ErrorKind::Cancelled, "", "", "interrupted" };
  }
  catch (const Error& error)
  {
    Diagnostic diagnostic = error.GetDiagnostic();
    if (!opened.empty() && diagnostic.file != opened)
    {
      (diagnostic.file.empty() ? diagnostic.file : diagnostic.opened) = opened;
    }
    return diagnostic;
  }
  catch (const OutOfMemory& error)
  {
    return Diagnostic{ ErrorKind::Memory, opened, "", error.what() };
  }
  catch (const std::bad_alloc&)
  {
    return Diagnostic{ ErrorKind::Memory, opened, "", "not enough memory" };
  }
  catch (const std::exception& error)
  {
    return Diagnostic{ ErrorKind::BadFile, opened, "", error.what() };
  }
}

std::string Quoted(std::string_view word)
{
  constexpr std::size_t longest = 60;
  const std::string printable = Printable(word);
  std::size_t end = std::min(longest, printable.size());
  while ((printable[end] & 0xC0) == 0x80) // It continues a character.
  {
    ++end;
  }
  return Message('"', printable.substr(0, end), end < printable.size() ? "...\"" : "\"");
}

std::string Amount(std::uint64_t size)
{
  return size == Unbounded ? "more than 2^64" : Message(size);
}

std::string Rounded(double number, int digits)
{
  std::array<char, 40> text{};
  // Adding 0 turns -0 into 0.
  return { text.data(),
    std::to_chars(
      text.data(), text.data() + text.size(), number + 0.0, std::chars_format::general, digits)
      .ptr };
}
}
