// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_Settings_h
#define FieldReaders_Engine_Display_Settings_h

#include <string>

namespace fieldreaders
{
/// ParaView's settings, as JSON, for arrays whose name tells their colors wherever they turn up.
std::string DefaultSettings();
}

#endif
