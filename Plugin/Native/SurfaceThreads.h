// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_Native_SurfaceThreads_h
#define FieldReaders_Plugin_Native_SurfaceThreads_h

class vtkSMProxy;

namespace fieldreaders::plugin
{
/// Finding the surface of a mesh with hidden cells takes most of an animation's step, and many
/// builds of ParaView leave VTK's threads off. This turns them on while that one display updates.
void UseThreadsForSurface(vtkSMProxy* representation);
}

#endif
