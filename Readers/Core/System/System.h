// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_System_System_h
#define FieldReaders_Core_System_System_h

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

// Every call to the operating system that the standard library lacks. Paths are UTF-8 on Windows.

namespace fieldreaders
{
/// Differs when a file has been replaced, or written to at a later tick of the file system's clock.
struct FileStamp
{
  std::uint64_t identity = 0;
  std::uint64_t size = 0;
  std::uint64_t modified = 0;
  std::uint64_t changed = 0;

  bool operator==(const FileStamp& other) const
  {
    return identity == other.identity && size == other.size && modified == other.modified &&
      changed == other.changed;
  }
  bool operator!=(const FileStamp& other) const { return !(*this == other); }
};

/// The form in which the system takes a path of any length. It differs only on Windows, for a long
/// path, so make it after the last name has been appended.
std::filesystem::path LongPath(const std::filesystem::path& path);

bool PathExists(const std::string& path);
bool IsFolder(const std::string& path);
/// The names in a folder, in no order; none if it cannot be listed.
std::vector<std::string> ListFolder(const std::string& folder);

/// Removes a file or an empty folder, if it can.
void RemovePath(const std::string& path);

/// Gives a file the blocks for so many bytes, where that makes writing them quicker. Its size
/// stays.
void ReserveFileSpace(const std::string& path, std::uint64_t bytes);

/// Throws unless `path` is a regular file or a link to one.
FileStamp StampOf(const std::string& path);

/// A regular file, open for reading from any thread.
class File
{
public:
  explicit File(std::string path);
  ~File();
  File(const File&) = delete;
  File& operator=(const File&) = delete;

  /// Returns fewer bytes than asked for only at the end of the file.
  std::size_t ReadAt(std::uint64_t offset, char* buffer, std::size_t size) const;
  FileStamp Stamp() const;

private:
  std::string Path;
  std::intptr_t Handle;
};

/// Memory that is quick to fill for the first time, or null. Release it with FreeBulk.
void* AllocateBulk(std::size_t bytes);
void FreeBulk(void* memory);

/// Makes memory from elsewhere as quick to fill as AllocateBulk's.
void PrepareBulk(void* memory, std::size_t bytes);

/// Within the limits that the process is under.
std::uint64_t UnusedMemory();

/// The cores that this process may run on, and has the quota for.
int UsableCores();
}

#endif
