// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System.h"

#include "Core/Error.h"
#include "Core/Sizes.h"

#include <fcntl.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <system_error>
#include <thread>
#include <utility>

namespace fieldreaders
{
namespace
{
Error SystemError(const std::string& path, const std::string& action)
{
  const int code = errno;
  if (code == ENOENT || code == ENOTDIR)
  {
    return { path, "file not found" };
  }
  return { path, Message("cannot ", action, ": ", std::generic_category().message(code)) };
}

std::uint64_t Nanoseconds(const timespec& time)
{
  return static_cast<std::uint64_t>(time.tv_sec) * 1000000000U +
    static_cast<std::uint64_t>(time.tv_nsec);
}

FileStamp StampOfRegular(const std::string& path, const struct stat& status)
{
  if (!S_ISREG(status.st_mode))
  {
    throw Error(path,
      Message("expected a regular file, found ",
        S_ISDIR(status.st_mode) ? "a folder" : "a pipe, socket or device"));
  }
  return { status.st_ino, static_cast<std::uint64_t>(status.st_size), Nanoseconds(status.st_mtim),
    Nanoseconds(status.st_ctim) };
}

/// The number after `key` in a kernel table, or the table's first word if there is no key.
std::uint64_t KernelFigure(const std::string& table, const std::string& key, std::uint64_t absent)
{
  std::ifstream words(table);
  std::string word;
  while (words >> word)
  {
    if (key.empty() || (word == key && words >> word))
    {
      std::from_chars(word.data(), word.data() + word.size(), absent);
      break;
    }
  }
  return absent;
}

/// Batch systems and containers cap memory through a control group.
std::uint64_t RoomInControlGroup()
{
  std::ifstream groups("/proc/self/cgroup");
  std::string line;
  std::uint64_t room = Unbounded;
  while (std::getline(groups, line))
  {
    std::string group = line.rfind("0::/", 0) == 0 ? line.substr(3) + "/" : "";
    for (; !group.empty(); group.erase(group.rfind('/') + 1))
    {
      const std::string folder = "/sys/fs/cgroup" + group;
      const std::uint64_t cap = KernelFigure(folder + "memory.max", "", Unbounded);
      room = std::min(room, cap - std::min(cap, KernelFigure(folder + "memory.stat", "anon", 0)));
      group.pop_back();
    }
  }
  return room;
}
}

bool PathExists(const std::string& path)
{
  return path.find('\0') == std::string::npos && access(path.c_str(), F_OK) == 0;
}

FileStamp StampOf(const std::string& path)
{
  struct stat status = {};
  if (stat(path.c_str(), &status) != 0)
  {
    throw SystemError(path, "open the file");
  }
  return StampOfRegular(path, status);
}

// O_NONBLOCK: a pipe that has just taken the file's place must not hang the open.
File::File(std::string path)
  : Path(std::move(path))
  , Descriptor(open(this->Path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY))
{
  if (this->Descriptor < 0)
  {
    throw SystemError(this->Path, "open the file");
  }
}

File::~File()
{
  close(this->Descriptor);
}

std::size_t File::ReadAt(std::uint64_t offset, char* buffer, std::size_t size) const
{
  std::size_t done = 0;
  while (done < size)
  {
    const ssize_t got =
      pread(this->Descriptor, buffer + done, size - done, static_cast<off_t>(offset + done));
    if (got == 0)
    {
      break;
    }
    if (got < 0 && errno != EINTR)
    {
      throw SystemError(this->Path, Message("read byte ", offset + done));
    }
    done += static_cast<std::size_t>(std::max<ssize_t>(got, 0));
  }
  return done;
}

FileStamp File::Stamp() const
{
  struct stat status = {};
  if (fstat(this->Descriptor, &status) != 0)
  {
    throw SystemError(this->Path, "inspect the file");
  }
  return StampOfRegular(this->Path, status);
}

void* AllocateBulk(std::size_t bytes)
{
  // Page faults cost more than copying, and a huge page needs one where small pages need 512.
  constexpr std::size_t hugePage = std::size_t{ 2 } << 20U;
  if (bytes < 2 * hugePage)
  {
    return std::malloc(std::max<std::size_t>(bytes, 1));
  }
  void* memory = nullptr;
  if (posix_memalign(&memory, hugePage, bytes) != 0)
  {
    return nullptr;
  }
#ifdef MADV_HUGEPAGE
  madvise(memory, bytes, MADV_HUGEPAGE);
#endif
  return memory;
}

void FreeBulk(void* memory)
{
  std::free(memory);
}

std::uint64_t AvailableMemory()
{
  const std::uint64_t kibibytes =
    SaturatingSum(KernelFigure("/proc/meminfo", "MemAvailable:", Unbounded),
      KernelFigure("/proc/meminfo", "SwapFree:", 0));
  return std::min(SaturatingProduct(kibibytes, 1024), RoomInControlGroup());
}

int UsableCores()
{
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof(cores), &cores) == 0)
  {
    return CPU_COUNT(&cores);
  }
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

bool HasAvx2()
{
#if defined(__x86_64__) && defined(__GNUC__)
  return static_cast<bool>(__builtin_cpu_supports("avx2"));
#else
  return false;
#endif
}

bool StandardErrorIsTerminal()
{
  return isatty(STDERR_FILENO) != 0;
}
}
