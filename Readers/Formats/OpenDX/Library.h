// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Library_h
#define FieldReaders_Formats_OpenDX_Library_h

#include "Formats/OpenDX/Objects.h"
#include "Model/Format.h"

namespace fieldreaders::dx
{
/// A file and all those that it refers to, each parsed once.
class Library
{
public:
  explicit Library(const Input& first, Context& context);

  /// The objects of the file that `referrer` names at `offset`.
  const Document& DocumentAt(Input& referrer, std::uint64_t offset, const std::string& name);
  /// A file of values that `referrer` names at `offset`.
  SourcePtr DataAt(Input& referrer, std::uint64_t offset, const std::string& name, Role role);

  /// Throws once there are too many.
  void CountObject(Input& input, std::uint64_t offset);
  Context& GetContext() const { return this->Describing; }

private:
  Context& Describing;
  std::map<std::string, Document> Documents;
  std::map<std::pair<std::string, Role>, SourcePtr> DataFiles;
  /// The files that are being parsed, the outermost first.
  std::vector<std::string> Chain;
  std::int64_t Objects = 0;
};
}

#endif
