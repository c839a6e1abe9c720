// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_Displays_h
#define FieldReaders_Analyses_Magnetism_Displays_h

#include "Engine/Display/DefaultDisplay.h"

namespace fieldreaders
{
DefaultDisplay VectorArrowsDisplay();
DefaultDisplay SkyrmionNumberDisplay();
DefaultDisplay ColorWheelKeyDisplay();
}

#endif
