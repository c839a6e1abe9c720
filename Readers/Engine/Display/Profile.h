// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_Profile_h
#define FieldReaders_Engine_Display_Profile_h

#include "Model/DataSet.h"

namespace fieldreaders
{
/// Gives point values along one axis of a grid the array `PositionColumn`, since ParaView's charts
/// cannot plot over the coordinates of an image or a rectilinear grid.
void AddPositionColumn(DataSet& data, const Job& job);
constexpr const char* PositionColumn = "Position on axis";
}

#endif
