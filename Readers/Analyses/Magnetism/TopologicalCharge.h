// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_TopologicalCharge_h
#define FieldReaders_Analyses_Magnetism_TopologicalCharge_h

#include "Model/Box.h"

#include <vector>

namespace fieldreaders
{
/// The share of each sample in the skyrmion number of one layer, by solid angles (Berg and
/// Luescher). `directions` has unit vectors in rows of `width`, and zeros where the layer is empty.
std::vector<double> TopologicalCharges(const std::vector<Vector3>& directions, std::int64_t width);
}

#endif
