// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Magnetism_WholeImage_h
#define FieldReaders_Analyses_Magnetism_WholeImage_h

#include "Analyses/Numerics/VectorSamples.h"

namespace fieldreaders
{
/// For work that cannot be done piece by piece. The first process that has samples gets the image
/// with the vectors of all pieces, and the others get none. All of them throw if the data is no
/// image with vectors.
DataSet WholeImage(const DataSet& piece, const Options& options, const Job& job);

/// Throws unless the image has at least two samples along each axis. `advice` ends the message.
void RequireVolume(const VectorSamples& vectors, const std::string& advice);
}

#endif
