// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Reading_ShownPoints_h
#define FieldReaders_Engine_Reading_ShownPoints_h

#include "Model/DataSet.h"

namespace fieldreaders
{
/// An unstructured grid of all the points of an image that are not hidden. They are joined by
/// hexahedra, and where the body is too thin for those by quads, lines or vertices.
DataSet JoinShownPoints(const DataSet& image, const Job& job);
}

#endif
