// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_Glue_h
#define FieldReaders_Plugin_Glue_h

namespace fieldreaders::plugin
{
/// Starts the Python in Plugin/Glue once a pipeline gets its first source. So a server never starts
/// it, and pvpython has set up its interpreter by then.
void StartGlueWithFirstSource();
}

#endif
