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

void TransformColumns(float* table, std::size_t rows, std::size_t columns)
{
  const pocketfft::stride_t strides = StridesOf<float>(columns);
  pocketfft::r2r_fftpack<float>(
    { rows, columns }, strides, strides, { 0 }, true, pocketfft::FORWARD, table, table, 1);
}

void TransformRowsBackward(const std::complex<float>* table, std::size_t rows, std::size_t columns,
  std::complex<float>* result)
{
  const pocketfft::stride_t strides = StridesOf<std::complex<float>>(columns);
  pocketfft::c2c<float>(
    { rows, columns }, strides, strides, { 1 }, pocketfft::BACKWARD, table, result, 1);
}
}
