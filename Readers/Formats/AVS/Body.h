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

struct Step
{
  std::optional<double> time;
  std::shared_ptr<const Field> field;
  /// Empty if there is an error.
  Body body;
  std::optional<Error> error;
  /// Otherwise it has the mesh of the step before.
  bool hasOwnGrid = true;
};

/// The type of `long` numbers that follow the form feeds, which end at `start`.
ScalarType TypeOfNativeLong(const Field& field, Input& input, std::uint64_t start);

/// The numbers that follow the form feeds, which end at `start`.
Body NativeBody(const Field& field, Input& input, std::uint64_t start);
}

#endif
