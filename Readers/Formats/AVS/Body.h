// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_Body_h
#define FieldReaders_Formats_AVS_Body_h

#include "Formats/AVS/Field.h"

namespace fieldreaders::avs
{
/// Where the numbers of one step lie. Binary ones do not have their byte order yet.
struct Body
{
  /// One for each component, or one for all.
  std::vector<Storage> values;
  /// One for each coordinate. A uniform field may have none.
  std::vector<Storage> coordinates;
  /// What Fortran record markers told.
  std::optional<ByteOrder> markerOrder;
};

/// The numbers that follow the form feeds, which end at `start`.
Body NativeBody(const Field& field, Input& input, std::uint64_t start);
}

#endif
