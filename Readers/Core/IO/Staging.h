// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Staging_h
#define FieldReaders_Core_IO_Staging_h

#include <filesystem>
#include <map>
#include <string>

namespace fieldreaders
{
/// A hidden folder beside an output. Files are written there, and appear only once all are whole.
class Staging
{
public:
  Staging(const std::string& output, bool overwrites);
  ~Staging();
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;

  /// Where to write the file that will be `name` beside the output. Others may go beside it, or
  /// into folders there. Throws if it may not take the place of what is there.
  std::filesystem::path PlaceFor(const std::string& name) const;
  /// Moves them all into place, those in folders first. If one cannot be moved, none is.
  void Commit();

private:
  /// The file that is replaced, which a link may point to.
  std::filesystem::path Target(const std::filesystem::path& name) const;
  /// The hidden folder within `folder`, which is made on first use.
  const std::filesystem::path& HiddenIn(
    const std::filesystem::path& folder, const std::string& output);

  std::filesystem::path Destination;
  bool Overwrites;
  std::map<std::filesystem::path, std::filesystem::path> HiddenFolders;
  std::filesystem::path Folder;
};
}

#endif
