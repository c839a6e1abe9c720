// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Numerics/Fourier.h"

#define POCKETFFT_NO_MULTITHREADING
#define POCKETFFT_CACHE_SIZE 0
#include <pocketfft_hdronly.h>

#include <vector>

namespace fieldreaders
{
namespace
{
pocketfft::stride_t StridesOfComplexTable(std::size_t columns)
{
  constexpr std::ptrdiff_t size = sizeof(std::complex<float>);
  return { static_cast<std::ptrdiff_t>(columns) * size, size };
}
}

void TransformColumns(float* table, std::size_t rows, std::size_t columns)
{
  // Two columns are transformed as one of complex numbers. If the length has a large prime factor,
  // that takes half the time of two real transforms.
  const std::size_t pairs = columns / 2;
  const pocketfft::stride_t strides = StridesOfComplexTable(pairs);
  std::vector<std::complex<float>> mixed(rows * pairs);
  pocketfft::c2c<float>({ rows, pairs }, strides, strides, { 0 }, pocketfft::FORWARD,
    reinterpret_cast<const std::complex<float>*>(table), mixed.data(), 0.5F);

  // The first column's transform is the part that is even in the frequency, and the second's the
  // odd.
  for (std::size_t bin = 0; 2 * bin <= rows; ++bin)
  {
    const auto* positive = reinterpret_cast<const float*>(&mixed[bin * pairs]);
    const auto* negative = reinterpret_cast<const float*>(&mixed[(rows - bin) % rows * pairs]);
    float* __restrict real = table + RealRowOfBin(bin) * columns;
    for (std::size_t column = 0; column < columns; ++column)
    {
      real[column] = positive[column] + negative[column];
    }
    if (HasImaginaryRow(bin, rows))
    {
      for (std::size_t first = 0; first < columns; first += 2)
      {
        real[columns + first] = positive[first + 1] - negative[first + 1];
        real[columns + first + 1] = negative[first] - positive[first];
      }
    }
  }
}

void TransformRowsBackward(const std::complex<float>* table, std::size_t rows, std::size_t columns,
  std::complex<float>* result)
{
  const pocketfft::stride_t strides = StridesOfComplexTable(columns);
  pocketfft::c2c<float>(
    { rows, columns }, strides, strides, { 1 }, pocketfft::BACKWARD, table, result, 1);
}
}
