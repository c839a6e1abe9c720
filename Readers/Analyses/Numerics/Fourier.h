// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Numerics_Fourier_h
#define FieldReaders_Analyses_Numerics_Fourier_h

#include <complex>
#include <cstddef>

// Fourier transforms of tables, of any length and without scaling. A table lies row by row.
namespace fieldreaders
{
/// Transforms each column in place, with the kernel exp(-i w t). Row 0 becomes bin 0, and rows
/// 2n - 1 and 2n the real and imaginary parts of bin n. A bin at half the rate has only the first.
/// The count of columns must be even.
void TransformColumns(float* table, std::size_t rows, std::size_t columns);

/// The bin to which a row of TransformColumns' result belongs.
constexpr std::size_t BinOfRow(std::size_t row)
{
  return (row + 1) / 2;
}

constexpr std::size_t RealRowOfBin(std::size_t bin)
{
  return bin == 0 ? 0 : 2 * bin - 1;
}

constexpr bool HasImaginaryRow(std::size_t bin, std::size_t rows)
{
  return bin > 0 && 2 * bin < rows;
}

/// Transforms each row, with the kernel exp(+i k x).
void TransformRowsBackward(const std::complex<float>* table, std::size_t rows, std::size_t columns,
  std::complex<float>* result);
}

#endif
