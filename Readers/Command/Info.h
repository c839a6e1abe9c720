// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Info_h
#define FieldReaders_Command_Info_h

#include "Command/Arguments.h"

#include <ostream>

namespace fieldreaders::command
{
/// Reads the first step of a file and says what it holds.
void PrintInfo(const std::string& file, const Arguments& arguments, std::ostream& out);
}

#endif
