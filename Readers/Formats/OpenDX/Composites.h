// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Composites_h
#define FieldReaders_Formats_OpenDX_Composites_h

// Reads the classes of object that are made of other objects.

#include "Formats/OpenDX/Scope.h"

namespace fieldreaders::dx
{
void ReadProduct(Scope& file, Object& object);
void ReadMesh(Scope& file, Object& object);
void ReadTransform(Scope& file, Object& object);
void ReadContainer(Scope& file, Object& object, Container::Kind kind);
}

#endif
