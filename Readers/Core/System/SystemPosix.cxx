// SPDX-License-Identifier: BSD-3-Clause
#ifndef _WIN32

#include "Core/System/System.h"

#include "Core/Error.h"
#include "Core/Sizes.h"
#include "Core/System/ControlGroups.h"
#include "Core/Text/Strings.h"

#include <dirent.h>
#include <fcntl.h>
#include <sched.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <linux/falloc.h>
#endif
#ifdef __APPLE__
#include <mach/mach.h>
#include <sys/sysctl.h>
#endif

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <system_error>
#include <thread>
#include <utility>

namespace fieldreaders
{
namespace
{
constexpr std::size_t HugePage = std::size_t{ 2 } << 20U;

Error SystemError(const std::string& path, const std::string& action)
{
  const int code = errno;
  return { path,
    code == ENOENT || code == ENOTDIR
      ? "file not found"
      : Message("cannot ", action, ": ", std::generic_category().message(code)),
    ErrorKind::Unavailable };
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
        S_ISDIR(status.st_mode) ? "a folder" : "a pipe, socket or device"),
      ErrorKind::Unavailable);
  }
  const auto size = static_cast<std::uint64_t>(status.st_size);
#ifdef __APPLE__
  return { status.st_ino, size, Nanoseconds(status.st_mtimespec),
    Nanoseconds(status.st_ctimespec) };
#else
  return { status.st_ino, size, Nanoseconds(status.st_mtim), Nanoseconds(status.st_ctim) };
#endif
}

int OpenForReading(const std::string& path)
{
  constexpr int flags = O_RDONLY | O_CLOEXEC | O_NOCTTY;
  // A pipe that has just taken the file's place must not hang the open.
  int descriptor = open(path.c_str(), flags | O_NONBLOCK);
  // Only a regular file under a lease, as Samba takes, answers so. The kernel bounds the wait.
  while (descriptor < 0 && (errno == EWOULDBLOCK || errno == EINTR))
  {
    descriptor = open(path.c_str(), flags);
    if (descriptor < 0 && errno != EINTR)
    {
      break;
    }
  }
  if (descriptor < 0)
  {
    throw SystemError(path, "open the file");
  }
  return descriptor;
}
}

std::filesystem::path LongPath(const std::filesystem::path& path)
{
  return path;
}

bool IsFolder(const std::string& path)
{
  struct stat status = {};
  return stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode);
}

std::vector<std::string> ListFolder(const std::string& folder)
{
  std::vector<std::string> names;
  const std::unique_ptr<DIR, int (*)(DIR*)> entries(
    opendir(folder.empty() ? "." : folder.c_str()), closedir);
  while (const dirent* entry = entries ? readdir(entries.get()) : nullptr)
  {
    if (!IsOneOf(entry->d_name, { ".", ".." }))
    {
      names.emplace_back(entry->d_name);
    }
  }
  return names;
}

bool PathExists(const std::string& path)
{
  return path.find('\0') == std::string::npos && access(path.c_str(), F_OK) == 0;
}

void RemovePath(const std::string& path)
{
  static_cast<void>(std::remove(path.c_str()));
}

void ReserveFileSpace(
  [[maybe_unused]] const std::string& path, [[maybe_unused]] std::uint64_t bytes)
{
#ifdef __linux__
  // Otherwise ext4 starts to write the whole file to the disk when it replaces another.
  if (const int file = open(path.c_str(), O_WRONLY | O_CLOEXEC); file >= 0)
  {
    fallocate(file, FALLOC_FL_KEEP_SIZE, 0, static_cast<off_t>(bytes));
    close(file);
  }
#endif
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

File::File(std::string path)
  : Path(std::move(path))
  , Handle(OpenForReading(this->Path))
{
}

File::~File()
{
  close(static_cast<int>(this->Handle));
}

std::size_t File::ReadAt(std::uint64_t offset, char* buffer, std::size_t size) const
{
  // macOS refuses 2 GiB at once.
  constexpr std::size_t longest = 1U << 30U;
  std::size_t done = 0;
  while (done < size)
  {
    const ssize_t got = pread(static_cast<int>(this->Handle), buffer + done,
      std::min(size - done, longest), static_cast<off_t>(offset + done));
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
  if (fstat(static_cast<int>(this->Handle), &status) != 0)
  {
    throw SystemError(this->Path, "inspect the file");
  }
  return StampOfRegular(this->Path, status);
}

void* AllocateBulk(std::size_t bytes)
{
  if (bytes < 2 * HugePage)
  {
    return std::malloc(std::max<std::size_t>(bytes, 1));
  }
  void* memory = nullptr;
  if (posix_memalign(&memory, HugePage, bytes) != 0)
  {
    return nullptr;
  }
  PrepareBulk(memory, bytes);
  return memory;
}

void FreeBulk(void* memory)
{
  std::free(memory);
}

void PrepareBulk([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
  // Page faults cost more than copying, and a huge page needs one where small pages need 512.
  if (bytes >= 2 * HugePage && std::align(HugePage, HugePage, memory, bytes) != nullptr)
  {
    madvise(memory, bytes, MADV_HUGEPAGE);
  }
#endif
}

std::uint64_t UnusedMemory()
{
#ifdef __APPLE__
  std::uint64_t installed = Unbounded;
  std::size_t size = sizeof(installed);
  sysctlbyname("hw.memsize", &installed, &size, nullptr, 0);
  xsw_usage swap = {};
  size = sizeof(swap);
  sysctlbyname("vm.swapusage", &swap, &size, nullptr, 0);

  vm_statistics64_data_t pages = {};
  vm_size_t pageBytes = 0;
  mach_msg_type_number_t count = HOST_VM_INFO64_COUNT;
  const mach_port_t host = mach_host_self();
  host_statistics64(host, HOST_VM_INFO64, reinterpret_cast<host_info64_t>(&pages), &count);
  host_page_size(host, &pageBytes);
  mach_port_deallocate(mach_task_self(), host);
  // The system gives up cached files, and makes room for the rest by compressing or swapping the
  // programs' inactive pages.
  const std::uint64_t used = pageBytes *
    (std::uint64_t{ pages.wire_count } + pages.compressor_page_count +
      std::min(pages.active_count, pages.internal_page_count));
  return SaturatingSum(installed - std::min(installed, used), swap.xsu_avail);
#else
  rlimit addresses = {};
  if (getrlimit(RLIMIT_AS, &addresses) != 0 || addresses.rlim_cur == RLIM_INFINITY)
  {
    return MemoryLeftOnLinux();
  }
  std::uint64_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  const std::uint64_t cap = addresses.rlim_cur;
  return std::min(
    MemoryLeftOnLinux(), cap - std::min<std::uint64_t>(cap, pages * sysconf(_SC_PAGESIZE)));
#endif
}

int UsableCores()
{
#ifdef __linux__
  // With a static's own lock, a child that is forked during the first call would hang.
  static std::atomic<int> quota = 0;
  if (quota == 0)
  {
    quota = CoresInQuota().value_or(CPU_SETSIZE);
  }
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof(cores), &cores) == 0)
  {
    return std::min(CPU_COUNT(&cores), quota.load());
  }
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}
}

#endif
