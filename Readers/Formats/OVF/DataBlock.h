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
  /// Where the file goes on, unless the block is taken to be its last.
  std::optional<std::uint64_t> end;
};

/// Finds the values after the line "Begin: Data `representation`", which the cursor has just read.
DataBlock LocateData(const Cursor& cursor, const Header& header, const std::string& representation,
  bool mayBeLast, Context& context);

/// Finds the rows of OVF 0.0, which start at `offset` and fill the rest of the file.
Storage LocateBareRows(Input& input, std::uint64_t offset, Context& context);
}

#endif
