// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_XmlFiles_h
#define FieldReaders_Command_XmlFiles_h

#include "Command/Reading.h"

// Writes VTK's XML formats.
namespace fieldreaders::command
{
/// Writes one file, or a .pvd with a folder of steps. Gives the name, with the extension that fits.
std::string WriteXml(Reading& reading, const Arguments& arguments, const Progress& progress);
}

#endif
