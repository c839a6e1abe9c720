// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_DataBlock_h
#define FieldReaders_Formats_OVF_DataBlock_h

#include "Formats/OVF/Header.h"
#include "Model/Format.h"

namespace fieldreaders::ovf
{
/// The position that leads each sample of an irregular mesh.
constexpr int PositionWidth = 3;

struct DataBlock
{
  /// The values of each sample, without its position.
  Storage values;
  /// Where the file goes on, unless the header proves that the block is its last.
  std::optional<std::uint64_t> end;
};

/// Finds the values after the line "Begin: Data `representation`", which the cursor has just read.
DataBlock LocateData(const Cursor& cursor, const Header& header, const std::string& representation,
  bool isFirst, Context& context);

/// Finds the rows of OVF 0.0, which start at `offset` and fill the rest of the file.
/// Unless the file `isSigned` as OVF 0.0, each must be a line of its own.
Storage LocateBareRows(Input& input, std::uint64_t offset, bool isSigned, Context& context);
}

#endif
