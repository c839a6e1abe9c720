// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_Native_ColorMaps_h
#define FieldReaders_Plugin_Native_ColorMaps_h

#include "Proxies.h"

// ParaView shares a color map among all arrays of one name. A map is ours to set only while it is
// as a first picture left it.
namespace fieldreaders::plugin
{
/// In the session of `any`; null if there is none yet.
vtkSMProxy* ColorMapOf(vtkSMProxy* any, const std::string& array);

/// Undoes what an earlier picture did to the map that a new representation will get, since that
/// suited other data. False if the map is the user's.
bool ReleaseColorMap(vtkSMProxy* representation);

void ApplyColorMap(vtkSMProxy* representation, const Tree& picture);
}

#endif
