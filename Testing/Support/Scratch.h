// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_Scratch_h
#define FieldReaders_Testing_Support_Scratch_h

#include <string>
#include <string_view>

namespace fieldreaders::test
{
/// A fresh folder that is removed again, unless FIELDREADERS_KEEP_SCRATCH is set.
class Scratch
{
public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::string Path(const std::string& name) const { return this->Folder + "/" + name; }
  /// Returns the file's path.
  std::string Write(const std::string& name, std::string_view bytes) const;
  std::string Contents(const std::string& name) const;

private:
  std::string Folder;
};
}

#endif
