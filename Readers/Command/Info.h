// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Info_h
#define FieldReaders_Command_Info_h

#include "Command/Arguments.h"

namespace fieldreaders::command
{
/// Says what the first step of each file holds. False if one could not be read.
bool PrintInfo(const Arguments& arguments);
}

#endif
