// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_ColorMaps_h
#define FieldReaders_Engine_Display_ColorMaps_h

#include "Engine/Display/Picture.h"
#include "Engine/Display/Spread.h"

namespace fieldreaders
{
/// The members colorMap, range and opacity of a picture; none where ParaView's own choice is good.
Picture ColorsFor(
  const DataArray& array, const Spread& spread, const std::string& source, bool isVolume);

}

#endif
