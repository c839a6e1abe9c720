// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Geometry_h
#define FieldReaders_Formats_OVF_Geometry_h

#include "Formats/OVF/Header.h"
#include "Model/Format.h"
#include "Model/Lengths.h"

namespace fieldreaders::ovf
{
/// Throws for a meshtype that is neither.
bool IsIrregular(const Header& header);

/// Samples along each axis; an irregular mesh lists them along the first.
Index3 CountSamples(const Header& header);

/// With the file's signed steps.
Uniform RectangularMesh(const Header& header, const LengthScale& scale, Centering centering);

/// The box that each sample of an irregular mesh stands for, if the header tells it.
std::optional<Vector3> VoxelSize(const Header& header, const LengthScale& scale);
}

#endif
