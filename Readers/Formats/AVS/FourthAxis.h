// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_FourthAxis_h
#define FieldReaders_Formats_AVS_FourthAxis_h

#include "Formats/AVS/Body.h"

namespace fieldreaders::avs
{
/// Turns the one step of a field with four axes into a step for each index of the last. Its
/// coordinate, which is read in `order`, gives their times. Other fields keep their steps.
std::vector<Step> SplitAlongFourthAxis(std::vector<Step> steps, ByteOrder order);
}

#endif
