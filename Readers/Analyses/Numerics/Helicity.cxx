// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Numerics/Helicity.h"

#include "Core/System/Memory.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#define POCKETFFT_NO_MULTITHREADING
#define POCKETFFT_CACHE_SIZE 0
#include <pocketfft_hdronly.h>

#include <numeric>

namespace fieldreaders
{
namespace
{
using HalfSpectrum = std::vector<std::complex<float>>;

/// The bins with kx >= 0.
Index3 BinCounts(const Index3& counts)
{
  return { counts[0] / 2 + 1, counts[1], counts[2] };
}

template <class T>
pocketfft::stride_t ByteStrides(std::int64_t rowLength)
{
  return { static_cast<std::ptrdiff_t>(rowLength * sizeof(T)), sizeof(T) };
}

/// Plane by plane and then along z, so that threads can share it and the user can stop it.
HalfSpectrum TransformVolume(
  const std::vector<float>& values, const Index3& counts, const Progress& progress)
{
  const Index3 bins = BinCounts(counts);
  const auto size = [](std::int64_t count) { return static_cast<std::size_t>(count); };
  HalfSpectrum spectrum(Product(bins));
  const int threads = ThreadsFor(32 * values.size());
  ParallelFor(counts[2], 1, threads, progress.Part(0, 2),
    [&](std::int64_t k, std::int64_t /*end*/, int /*thread*/)
    {
      pocketfft::r2c<float>({ size(counts[1]), size(counts[0]) }, ByteStrides<float>(counts[0]),
        ByteStrides<std::complex<float>>(bins[0]), pocketfft::shape_t{ 0, 1 }, pocketfft::FORWARD,
        &values[k * counts[0] * counts[1]], &spectrum[k * bins[0] * bins[1]], 1);
    });
  const pocketfft::stride_t strides = ByteStrides<std::complex<float>>(bins[0] * bins[1]);
  ParallelFor(bins[1], 1, threads, progress.Part(1, 2),
    [&](std::int64_t j, std::int64_t /*end*/, int /*thread*/)
    {
      std::complex<float>* rows = &spectrum[j * bins[0]];
      pocketfft::c2c<float>({ size(bins[2]), size(bins[0]) }, strides, strides, { 0 },
        pocketfft::FORWARD, rows, rows, 1);
    });
  return spectrum;
}

/// What one bin along one axis contributes.
struct AxisWave
{
  /// The wave number as a difference of neighbors sees it.
  double number;
  /// Moves a value from a lower face to the middle of the cube.
  std::complex<double> toMiddle;
  /// Undoes the smoothing that lies in a flux being a mean over its face.
  double sharpening;
};

std::vector<AxisWave> WavesAlong(std::int64_t count)
{
  std::vector<AxisWave> waves;
  for (std::int64_t bin = 0; bin < count; ++bin)
  {
    const double half =
      Pi * static_cast<double>(2 * bin > count ? bin - count : bin) / static_cast<double>(count);
    waves.push_back(
      { 2 * std::sin(half), std::polar(1.0, half), bin == 0 ? 1 : half / std::sin(half) });
  }
  return waves;
}
}

FaceFluxes::FaceFluxes(const Index3& fewest)
{
  for (int axis = 0; axis < 3; ++axis)
  {
    counts[axis] = static_cast<std::int64_t>(pocketfft::detail::util::good_size_real(fewest[axis]));
  }
  RequireMemory(SaturatingProduct(Product(counts), 6 * sizeof(float)));
  for (std::vector<float>& fluxes : across)
  {
    fluxes.resize(Product(counts));
  }
}

std::int64_t FaceFluxes::CountSources() const
{
  const Index3 steps{ 1, counts[0], counts[0] * counts[1] };
  std::int64_t sources = 0;
  std::int64_t cube = 0;
  ForEachIndex(Box::Of(counts),
    [&](const Index3& index)
    {
      float outward = 0;
      for (int axis = 0; axis < 3; ++axis)
      {
        const std::int64_t ahead = index[axis] + 1 < counts[axis] ? 1 : -index[axis];
        outward += across[axis][cube + ahead * steps[axis]] - across[axis][cube];
      }
      sources += std::abs(outward) > 0.5F ? 1 : 0;
      ++cube;
    });
  return sources;
}

double FaceFluxes::Helicity(const Progress& progress) const
{
  std::array<HalfSpectrum, 3> spectra;
  std::array<std::vector<AxisWave>, 3> waves;
  for (int axis = 0; axis < 3; ++axis)
  {
    spectra[axis] = TransformVolume(across[axis], counts, progress.Part(axis, 4));
    waves[axis] = WavesAlong(counts[axis]);
  }
  // In the Coulomb gauge A = i k x F / k^2, so conj(F) . A = 2 k . (Re F x Im F) / k^2.
  const Index3 bins = BinCounts(counts);
  std::vector<double> ofPlanes(bins[2]);
  ParallelFor(bins[2], 1, ThreadsFor(32 * Product(bins)), progress.Part(3, 4),
    [&](std::int64_t plane, std::int64_t /*end*/, int /*thread*/)
    {
      double sum = 0;
      ForEachIndex({ { 0, 0, plane }, { bins[0], bins[1], plane + 1 } },
        [&](const Index3& bin)
        {
          Vector3 k{};
          Vector3 real{};
          Vector3 imaginary{};
          double weight = bin[0] == 0 || 2 * bin[0] == counts[0] ? 2 : 4; // Of kx < 0 too.
          for (int axis = 0; axis < 3; ++axis)
          {
            const AxisWave& wave = waves[axis][bin[axis]];
            const std::complex<double> flux =
              wave.toMiddle * std::complex<double>(spectra[axis][FlatIndex(bin, bins)]);
            k[axis] = wave.number;
            real[axis] = flux.real();
            imaginary[axis] = flux.imag();
            weight *= wave.sharpening;
          }
          sum += bin == Index3{} ? 0 : weight * Dot(k, Cross(real, imaginary)) / Dot(k, k);
        });
      ofPlanes[plane] = sum;
    });
  return std::accumulate(ofPlanes.begin(), ofPlanes.end(), 0.0) /
    static_cast<double>(Product(counts));
}
}
