// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Convert_h
#define FieldReaders_Command_Convert_h

#include "Command/Arguments.h"

namespace fieldreaders::command
{
/// Gives the names of the files that it wrote; of a .pvd, only that.
std::vector<std::string> Convert(const Arguments& arguments);
}

#endif
