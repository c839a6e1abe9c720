// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Numerics/Fourier.h"

#define POCKETFFT_NO_MULTITHREADING
#define POCKETFFT_CACHE_SIZE 0
#include <pocketfft_hdronly.h>

namespace fieldreaders
{
namespace
{
template <class T>
pocketfft::stride_t StridesOf(std::size_t columns)
{
  return { static_cast<std::ptrdiff_t>(columns * sizeof(T)), sizeof(T) };
}
}

void TransformColumns(std::vector<float>& table, std::size_t columns,
  const std::vector<double>& weights, std::vector<std::complex<float>>& bins)
{
  const std::size_t rows = weights.size();
  std::vector<double> sums(columns);
  for (std::size_t row = 0; row < rows; ++row)
  {
    for (std::size_t column = 0; column < columns; ++column)
    {
      sums[column] += table[row * columns + column];
    }
  }
  std::vector<float> means(columns);
  for (std::size_t column = 0; column < columns; ++column)
  {
    means[column] = static_cast<float>(sums[column] / static_cast<double>(rows));
  }
  for (std::size_t row = 0; row < rows; ++row)
  {
    const auto weight = static_cast<float>(weights[row]);
    for (std::size_t column = 0; column < columns; ++column)
    {
      table[row * columns + column] = (table[row * columns + column] - means[column]) * weight;
    }
  }
  bins.resize((rows / 2 + 1) * columns);
  pocketfft::r2c<float>({ rows, columns }, StridesOf<float>(columns),
    StridesOf<std::complex<float>>(columns), 0, pocketfft::FORWARD, table.data(), bins.data(), 1);
}

void TransformRowsBackward(std::vector<std::complex<float>>& table, std::size_t columns)
{
  const pocketfft::stride_t strides = StridesOf<std::complex<float>>(columns);
  pocketfft::c2c<float>({ table.size() / columns, columns }, strides, strides, { 1 },
    pocketfft::BACKWARD, table.data(), table.data(), 1);
}
}
