// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Convert_h
#define FieldReaders_Command_Convert_h

#include "Command/Arguments.h"

namespace fieldreaders::command
{
/// Gives the name of the file that it wrote.
std::string Convert(const Arguments& arguments);
}

#endif
