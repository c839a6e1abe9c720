// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Input.h"

#include <algorithm>
#include <utility>

namespace fieldreaders
{
Input::Input(SourcePtr source)
  : Origin(std::move(source))
{
}

std::size_t Input::Fill(std::uint64_t offset, char* buffer, std::size_t size)
{
  const std::size_t got = this->Read(offset, buffer, size);
  return got == size ? got : got + this->Read(offset + got, buffer + got, size - got);
}

std::string Input::ReadString(std::uint64_t offset, std::size_t size)
{
  std::string bytes(size, '\0');
  bytes.resize(this->Fill(offset, bytes.data(), size));
  return bytes;
}

void Input::ReadExactly(std::uint64_t offset, char* buffer, std::size_t size)
{
  const std::size_t got = this->Fill(offset, buffer, size);
  if (got < size)
  {
    throw this->ErrorAtByte(
      offset, Message("the data is cut short: expected ", size, " more bytes, found ", got));
  }
}

Error Input::ErrorAtLine(std::uint64_t offset, const std::string& cause)
{
  std::string buffer(std::min<std::uint64_t>(offset, 1U << 18U), '\0');
  std::int64_t line = 1;
  for (std::uint64_t done = 0; done < offset;)
  {
    const std::size_t got =
      this->Read(done, buffer.data(), std::min<std::uint64_t>(buffer.size(), offset - done));
    if (got == 0)
    {
      break;
    }
    line += std::count(buffer.data(), buffer.data() + got, '\n');
    done += got;
  }
  return { this->Path(), Message("line ", line), cause };
}

Error Input::ErrorAtByte(std::uint64_t offset, const std::string& cause) const
{
  return { this->Path(), Message("byte ", offset), cause };
}
}
