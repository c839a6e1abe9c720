// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Staging_h
#define FieldReaders_Core_IO_Staging_h

#include <filesystem>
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
  /// Moves them all into place, those in folders first. It removes nothing else.
  void Commit() const;

private:
  /// The file that is replaced, which a link may point to.
  std::filesystem::path Target(const std::filesystem::path& name) const;

  std::filesystem::path Destination;
  bool Overwrites;
  std::filesystem::path Folder;
};
}

#endif
