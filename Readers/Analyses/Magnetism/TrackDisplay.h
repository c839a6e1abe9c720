// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_TrackDisplay_h
#define FieldReaders_Analyses_Magnetism_TrackDisplay_h

#include "Engine/Display/DefaultDisplay.h"

namespace fieldreaders
{
/// The positions over time for the table, and plain lines for the paths.
DefaultDisplay CoreTracksDisplay();
}

#endif
