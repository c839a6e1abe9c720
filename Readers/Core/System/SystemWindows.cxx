// SPDX-License-Identifier: BSD-3-Clause
#ifdef _WIN32

#include "Core/System/System.h"

#include "Core/Error.h"
#include "Core/IO/Paths.h"
#include "Core/Sizes.h"
#include "Core/Text/Strings.h"

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <algorithm>
#include <bitset>
#include <cstdlib>
#include <system_error>
#include <utility>

namespace fieldreaders
{
namespace
{
Error SystemError(const std::string& path, const std::string& action)
{
  const DWORD code = GetLastError();
  const bool isAbsent =
    code == ERROR_FILE_NOT_FOUND || code == ERROR_PATH_NOT_FOUND || code == ERROR_INVALID_NAME;
  return { path,
    isAbsent
      ? "file not found"
      : Message("cannot ", action, ": ", std::system_category().message(static_cast<int>(code))),
    ErrorKind::Unavailable };
}

std::wstring WideName(const std::string& path)
{
  return LongPath(NativePath(path)).native();
}

/// A simulation may go on writing, renaming and deleting while we read.
HANDLE OpenShared(const std::string& path, DWORD access)
{
  HANDLE handle = CreateFileW(WideName(path).c_str(), access,
    FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING,
    FILE_FLAG_BACKUP_SEMANTICS | FILE_FLAG_OVERLAPPED, nullptr);
  if (handle == INVALID_HANDLE_VALUE)
  {
    throw SystemError(path, "open the file");
  }
  return handle;
}

std::uint64_t Joined(DWORD high, DWORD low)
{
  return std::uint64_t{ high } << 32U | low;
}

FileStamp StampOfRegular(const std::string& path, HANDLE handle)
{
  BY_HANDLE_FILE_INFORMATION facts = {};
  const bool isOnDisk = GetFileType(handle) == FILE_TYPE_DISK;
  if (isOnDisk && GetFileInformationByHandle(handle, &facts) == 0)
  {
    throw SystemError(path, "inspect the file");
  }
  if (!isOnDisk || (facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0)
  {
    throw Error(path,
      Message(
        "expected a regular file, found ", isOnDisk ? "a folder" : "a pipe, socket or device"),
      ErrorKind::Unavailable);
  }
  return { Joined(facts.nFileIndexHigh, facts.nFileIndexLow),
    Joined(facts.nFileSizeHigh, facts.nFileSizeLow),
    Joined(facts.ftLastWriteTime.dwHighDateTime, facts.ftLastWriteTime.dwLowDateTime), 0 };
}

using OwnedHandle = std::unique_ptr<void, decltype(&CloseHandle)>;
}

std::filesystem::path LongPath(const std::filesystem::path& path)
{
  // MinGW's std::filesystem::absolute takes \\server\share for a folder on the current drive.
  std::wstring whole(GetFullPathNameW(path.c_str(), 0, nullptr, nullptr), L'\0');
  const DWORD length =
    GetFullPathNameW(path.c_str(), static_cast<DWORD>(whole.size()), whole.data(), nullptr);
  // A folder must leave room for a name of 8.3 letters.
  constexpr DWORD longestFolder = MAX_PATH - 13;
  if (length <= longestFolder || length >= whole.size())
  {
    return path;
  }
  whole.resize(length);
  if (whole.rfind(L"\\\\?\\", 0) == 0)
  {
    return whole;
  }
  return whole.rfind(L"\\\\", 0) == 0 ? L"\\\\?\\UNC" + whole.substr(1) : L"\\\\?\\" + whole;
}

bool IsFolder(const std::string& path)
{
  const DWORD attributes = GetFileAttributesW(WideName(path).c_str());
  return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
}

std::vector<std::string> ListFolder(const std::string& folder)
{
  std::vector<std::string> names;
  WIN32_FIND_DATAW entry = {};
  HANDLE first = FindFirstFileW(LongPath(NativePath(folder) / "*").c_str(), &entry);
  if (first == INVALID_HANDLE_VALUE)
  {
    return names;
  }
  const OwnedHandle search(first, FindClose);
  do
  {
    std::string name = PathText(entry.cFileName);
    if (!IsOneOf(name, { ".", ".." }))
    {
      names.push_back(std::move(name));
    }
  } while (FindNextFileW(search.get(), &entry) != 0);
  return names;
}

bool PathExists(const std::string& path)
{
  return path.find('\0') == std::string::npos &&
    GetFileAttributesW(WideName(path).c_str()) != INVALID_FILE_ATTRIBUTES;
}

void ReserveFileSpace(const std::string& /*path*/, std::uint64_t /*bytes*/) {}

void RemovePath(const std::string& path)
{
  const std::wstring name = WideName(path);
  if (DeleteFileW(name.c_str()) == 0)
  {
    RemoveDirectoryW(name.c_str());
  }
}

FileStamp StampOf(const std::string& path)
{
  return StampOfRegular(
    path, OwnedHandle(OpenShared(path, FILE_READ_ATTRIBUTES), CloseHandle).get());
}

File::File(std::string path)
  : Path(std::move(path))
  , Handle(reinterpret_cast<std::intptr_t>(OpenShared(this->Path, GENERIC_READ)))
{
}

File::~File()
{
  CloseHandle(reinterpret_cast<HANDLE>(this->Handle));
}

std::size_t File::ReadAt(std::uint64_t offset, char* buffer, std::size_t size) const
{
  // Windows makes the threads take turns on a handle that is not overlapped.
  const OwnedHandle event(CreateEventW(nullptr, TRUE, FALSE, nullptr), CloseHandle);
  auto* file = reinterpret_cast<HANDLE>(this->Handle);
  std::size_t done = 0;
  for (DWORD got = 1; done < size && got > 0; done += got)
  {
    OVERLAPPED place = {};
    place.Offset = static_cast<DWORD>(offset + done);
    place.OffsetHigh = static_cast<DWORD>((offset + done) >> 32U);
    place.hEvent = event.get();
    const auto length = static_cast<DWORD>(std::min<std::size_t>(size - done, 1U << 30U));
    const bool isStarted = ReadFile(file, buffer + done, length, nullptr, &place) != 0 ||
      GetLastError() == ERROR_IO_PENDING;
    if (!isStarted || GetOverlappedResult(file, &place, &got, TRUE) == 0)
    {
      if (GetLastError() == ERROR_HANDLE_EOF)
      {
        break;
      }
      throw SystemError(this->Path, Message("read byte ", offset + done));
    }
  }
  return done;
}

FileStamp File::Stamp() const
{
  return StampOfRegular(this->Path, reinterpret_cast<HANDLE>(this->Handle));
}

void* AllocateBulk(std::size_t bytes)
{
  return std::malloc(std::max<std::size_t>(bytes, 1));
}

void FreeBulk(void* memory)
{
  std::free(memory);
}

// Large pages need a privilege that users lack.
void PrepareBulk(void* /*memory*/, std::size_t /*bytes*/) {}

std::uint64_t UnusedMemory()
{
  MEMORYSTATUSEX status = {};
  status.dwLength = sizeof(status);
  return GlobalMemoryStatusEx(&status) != 0 ? std::max(status.ullAvailPhys, status.ullAvailPageFile)
                                            : Unbounded;
}

int UsableCores()
{
  DWORD_PTR own = 0;
  DWORD_PTR all = 0;
  GetProcessAffinityMask(GetCurrentProcess(), &own, &all);
  // A process that spans processor groups has no mask.
  return static_cast<int>(
    own != 0 ? std::bitset<64>(own).count() : GetActiveProcessorCount(ALL_PROCESSOR_GROUPS));
}
}

#endif
