// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_RunInput_h
#define FieldReaders_Engine_RunInput_h

#include "Engine/Reader.h"
#include "Model/Operand.h"

// A reader's run as the input of an analysis or a writer. The reader must outlive the input, and
// do nothing else while frames are read.
namespace fieldreaders
{
/// Sets `readFrame` and `newFrameReader`. A step of several meshes fails when it is read.
void ReadFramesFrom(Reader& reader, const Request& request, const Job& job, Operand& input);

/// The step that `request` names, and the way to the others.
Operand InputFrom(Reader& reader, const Request& request, const Job& job);
}

#endif
