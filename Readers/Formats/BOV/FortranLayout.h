// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_BOV_FortranLayout_h
#define FieldReaders_Formats_BOV_FortranLayout_h

#include "Model/Storage.h"

// A header cannot say that Fortran wrote its data in records, so the markers have to show it.
namespace fieldreaders::bov
{
/// If the brick's values lie in Fortran records of whole rows, makes `storage` step over the
/// markers, and gives the count of records. Its offset may be at the first marker or after it.
std::optional<std::uint64_t> StepOverMarkers(Storage& storage);

/// What a count of records says about the components of a brick.
struct ComponentOrder
{
  /// One whole component comes after another.
  bool isPlanar = false;
  bool isCertain = true;
};

ComponentOrder ComponentOrderOf(std::uint64_t records, const Storage& storage);
}

#endif
