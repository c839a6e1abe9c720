// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Output.h"

#include "Core/IO/Deflate.h"
#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Sizes.h"
#include "Core/System/System.h"
#include "Core/System/Threads.h"
#include "Core/Text/Strings.h"
#include "Core/Tuning.h"

#include <cerrno>

namespace fieldreaders
{
Error CannotWrite(const std::string& path, const std::string& cause)
{
  return { path, "cannot be written: " + cause, ErrorKind::Unavailable };
}

Output::Output(const std::filesystem::path& place, std::string path)
  : Place(PathText(place))
  , Name(std::move(path))
  , IsPacked(EndsWith(Lower(this->Name), ".gz"))
{
  this->Stream.open(place, std::ios::binary);
  this->RequireGood();
  if (this->IsPacked)
  {
    this->Put({ "\x1F\x8B\x08\0\0\0\0\0\0\xFF", 10 });
  }
}

void Output::RequireGood() const
{
  if (!this->Stream)
  {
    throw CannotWrite(this->Name, std::generic_category().message(errno));
  }
}

void Output::Put(std::string_view bytes)
{
  this->Stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  this->RequireGood();
}

void Output::Expect(std::uint64_t bytes)
{
  if (!this->IsPacked)
  {
    ReserveFileSpace(this->Place, static_cast<std::uint64_t>(this->Stream.tellp()) + bytes);
  }
}

void Output::Write(std::string_view bytes, const Progress& progress)
{
  const std::size_t partBytes = this->IsPacked ? GetTuning().tileBytes : 16 * limits::MiB;
  const auto count = static_cast<std::int64_t>((bytes.size() + partBytes - 1) / partBytes);
  const auto partAt = [&](std::int64_t part) { return bytes.substr(part * partBytes, partBytes); };
  if (this->IsPacked)
  {
    this->WriteParts(
      count, [&](std::int64_t part) { return std::string(partAt(part)); }, progress);
    return;
  }
  for (std::int64_t part = 0; part < count; ++part)
  {
    progress.Report(part, count);
    this->Put(partAt(part));
  }
}

void Output::WriteParts(std::int64_t count, const std::function<std::string(std::int64_t)>& make,
  const Progress& progress)
{
  const int threads = ThreadsFor(SaturatingProduct(count, limits::MiB));
  const std::int64_t batch = std::int64_t{ 8 } * threads;
  std::vector<std::string> plain(batch);
  std::vector<std::string> packed(batch);
  for (std::int64_t first = 0; first < count; first += batch)
  {
    progress.Report(first, count);
    const std::int64_t size = std::min(batch, count - first);
    ParallelFor(size, 1, threads, {},
      [&](std::int64_t part, std::int64_t /*end*/, int /*thread*/)
      {
        plain[part] = make(first + part);
        packed[part] = this->IsPacked ? DeflatePart(plain[part]) : std::string();
      });
    for (std::int64_t part = 0; part < size; ++part)
    {
      this->Checksum = this->IsPacked ? Crc32(this->Checksum, plain[part]) : 0;
      this->Size += plain[part].size();
      this->Put(this->IsPacked ? packed[part] : plain[part]);
    }
  }
}

void Output::Close()
{
  if (this->IsPacked)
  {
    // An empty last block, the checksum and the size.
    std::string end("\x03\0", 2);
    for (int shift = 0; shift < 64; shift += 8)
    {
      end += static_cast<char>(((this->Size << 32U) | this->Checksum) >> shift);
    }
    this->Put(end);
  }
  this->Stream.close();
  this->RequireGood();
}
}
