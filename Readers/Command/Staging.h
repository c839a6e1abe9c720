// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Staging_h
#define FieldReaders_Command_Staging_h

#include <filesystem>

namespace fieldreaders::command
{
/// A hidden folder beside the output. Files are written there, and appear only once all are whole.
class Staging
{
public:
  /// Throws if `output` exists and may not be overwritten.
  Staging(std::filesystem::path output, bool overwrites);
  ~Staging();
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;

  /// Where to write the output. Other files may go beside it, or into folders there.
  std::filesystem::path MainFile() const { return this->Folder / this->Output.filename(); }
  /// Moves them all into place, the main file last. It removes nothing else.
  void Commit() const;

private:
  void RequireFree(const std::filesystem::path& path) const;

  std::filesystem::path Output;
  bool Overwrites;
  std::filesystem::path Folder;
};
}

#endif
