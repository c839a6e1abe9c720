// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Waves_Displays_h
#define FieldReaders_Analyses_Waves_Displays_h

#include "Engine/Display/DefaultDisplay.h"

namespace fieldreaders
{
DefaultDisplay SpectrumDisplay();
DefaultDisplay ModeMapDisplay();
DefaultDisplay DispersionDisplay();
}

#endif
