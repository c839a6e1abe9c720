// SPDX-License-Identifier: BSD-3-Clause
// The least work that reading can be, on one thread. Prints its seconds of wall time and CPU time.
//   bytes FILE       copy the file from the page cache into fresh huge pages
//   numbers FILE     that, and parse every number in it with fast_float
//   inflate FILE     that copy, and decompress it with libdeflate
//   headers FILE...  read the first 4 KiB of each
#include <fast_float/fast_float.h>
#include <libdeflate.h>

#include <array>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <fcntl.h>
#include <string_view>
#include <sys/mman.h>
#include <unistd.h>

namespace
{
void Require(bool holds, const char* step)
{
  if (!holds)
  {
    std::fprintf(stderr, "the floor could not %s\n", step);
    std::exit(EXIT_FAILURE);
  }
}

/// Never freed, as a reader's output is not freed within its time either.
template <class Item>
Item* Fresh(std::size_t count)
{
  constexpr std::size_t hugePage = 2U << 20U;
  const std::size_t size = (count * sizeof(Item) / hugePage + 1) * hugePage;
  void* memory = std::aligned_alloc(hugePage, size);
  Require(memory != nullptr, "allocate");
  madvise(memory, size, MADV_HUGEPAGE);
  return static_cast<Item*>(memory);
}

std::string_view Copy(const char* path)
{
  const int file = open(path, O_RDONLY);
  Require(file >= 0, "open its file");
  const off_t size = lseek(file, 0, SEEK_END);
  char* bytes = Fresh<char>(size);
  for (off_t done = 0; done < size;)
  {
    const ssize_t got = pread(file, bytes + done, size - done, done);
    Require(got > 0, "read its file");
    done += got;
  }
  close(file);
  return { bytes, static_cast<std::size_t>(size) };
}

void Parse(std::string_view text)
{
  auto* values = Fresh<double>(text.size() / 2 + 1);
  std::size_t count = 0;
  const char* end = text.data() + text.size();
  for (const char* at = text.data(); at < end; ++at)
  {
    if (*at > ' ')
    {
      const auto parsed = fast_float::from_chars(at, end, values[count]);
      if (parsed.ec == std::errc())
      {
        ++count;
        at = parsed.ptr;
      }
    }
  }
  Require(count > 0, "find a number");
}

void Inflate(std::string_view packed)
{
  std::uint32_t size = 0;
  std::memcpy(&size, packed.data() + packed.size() - sizeof(size), sizeof(size));
  const libdeflate_result result = libdeflate_gzip_decompress(libdeflate_alloc_decompressor(),
    packed.data(), packed.size(), Fresh<char>(size), size, nullptr);
  Require(result == LIBDEFLATE_SUCCESS, "inflate");
}

void ReadHeader(const char* path)
{
  static std::array<char, 4096> start;
  const int file = open(path, O_RDONLY);
  Require(read(file, start.data(), start.size()) > 0, "read a header");
  close(file);
}
}

int main(int count, char** words)
{
  Require(count > 2, "start without a mode and a file");
  const std::string_view mode = words[1];
  const auto start = std::chrono::steady_clock::now();
  const std::clock_t cpuStart = std::clock();
  for (int i = 2; i < count; ++i)
  {
    if (mode == "headers")
    {
      ReadHeader(words[i]);
    }
    else if (mode == "numbers")
    {
      Parse(Copy(words[i]));
    }
    else if (mode == "inflate")
    {
      Inflate(Copy(words[i]));
    }
    else
    {
      Require(mode == "bytes", "tell its mode");
      Copy(words[i]);
    }
  }
  std::printf("%f %f\n",
    std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
    static_cast<double>(std::clock() - cpuStart) / CLOCKS_PER_SEC);
}
