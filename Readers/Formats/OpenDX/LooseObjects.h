// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_LooseObjects_h
#define FieldReaders_Formats_OpenDX_LooseObjects_h

#include "Formats/OpenDX/Objects.h"

namespace fieldreaders::dx
{
/// Gives each field the positions, connections and data that it lacks from the objects that nothing
/// refers to. If there is no field, it makes one of the grid and every array that fits.
void AdoptLooseObjects(Document& document);
}

#endif
