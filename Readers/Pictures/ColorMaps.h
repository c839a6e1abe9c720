// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pictures_ColorMaps_h
#define FieldReaders_Pictures_ColorMaps_h

#include "Pictures/Picture.h"
#include "Pictures/Spread.h"

namespace fieldreaders
{
/// The members colorMap, range and opacity of a picture; none where ParaView's own choice is good.
Picture ColorsFor(
  const DataArray& array, const Spread& spread, const std::string& source, bool isVolume);

}

#endif
