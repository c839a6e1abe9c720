// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Numerics_Fourier_h
#define FieldReaders_Analyses_Numerics_Fourier_h

#include <complex>
#include <vector>

// Tables have one row for each frame. Both transforms have the kernel exp(-i w t), and any length.
namespace fieldreaders
{
/// Takes away each column's mean, weights the rows, and transforms each column into `bins`, which
/// gets the rows up to half their rate.
void TransformColumns(std::vector<float>& table, std::size_t columns,
  const std::vector<double>& weights, std::vector<std::complex<float>>& bins);

/// Transforms each row in place, with the kernel exp(+i k x).
void TransformRowsBackward(std::vector<std::complex<float>>& table, std::size_t columns);
}

#endif
