// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_MagnetizationTest_h
#define FieldReaders_Engine_MagnetizationTest_h

#include "Engine/Runs/Timeline.h"

namespace fieldreaders
{
/// Whether a run's vectors are a magnetization although no name says so: all that are not zero have
/// one length. It samples the first step, and others if that one cannot tell.
bool HasVectorsOfOneLength(Timeline& steps, const ArrayInfo& vectors, const Progress& progress);
}

#endif
