// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Source_h
#define FieldReaders_Core_IO_Source_h

#include "Core/System/System.h"

#include <memory>
#include <string>

namespace fieldreaders
{
class FortranRecords;
struct GzipIndex;

/// What a file is used as, which decides how its bytes are decoded.
enum class Role
{
  Document,   ///< Starts with text. Gzip, UTF-16 and CR line ends are known by content.
  TextData,   ///< Values as text, decoded like a document.
  BinaryData, ///< Taken as it is.
  PackedData  ///< Binary; gzip if it has the signature.
};

/// A file as it was when it was described. It holds nothing open.
struct Source
{
  std::string path;
  FileStamp stamp;
  Role role = Role::Document;
  /// If set, the bytes are the contents of these Fortran records, without their markers.
  std::shared_ptr<const FortranRecords> records;
  /// What earlier passes over a gzip file have learned.
  mutable std::shared_ptr<GzipIndex> gzipIndex;
  /// The whole text, if the file is in a rare encoding.
  mutable std::shared_ptr<const std::string> decodedText = nullptr;
  /// An earlier look at its start found nothing to decode.
  mutable bool isPlain = false;
};

using SourcePtr = std::shared_ptr<const Source>;

/// Throws unless `path` is a regular file. Binary data whose name ends in .gz counts as packed.
SourcePtr MakeSource(const std::string& path, Role role = Role::Document);
}

#endif
