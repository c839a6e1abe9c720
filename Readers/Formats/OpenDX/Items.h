// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Items_h
#define FieldReaders_Formats_OpenDX_Items_h

#include "Formats/OpenDX/Objects.h"
#include "Model/Array.h"

namespace fieldreaders::dx
{
/// The terms whose sums are the items of an array of numbers. Stored terms are read.
std::vector<Term> TermsOf(const Object& array);

/// An array of numbers, placed in a mesh.
Array ItemsOf(const Object& array, const Layout& layout);

/// Positions that have been moved. Stored values are read.
ObjectPtr Transformed(const Object& positions, const Transform& transform);

/// The same for objects whose values are equal. Stored values are read.
std::size_t Fingerprint(const Object& object);
}

#endif
