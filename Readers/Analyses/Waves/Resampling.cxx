// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/Resampling.h"

#include "Analyses/Numerics/Vectorized.h"
#include "Core/System/Threads.h"
#include "Model/Vectors.h"

#include <algorithm>
#include <numeric>

namespace fieldreaders
{
namespace
{
constexpr std::size_t MostNeighbors = 16;

/// Of the expected signal, at a distance in steps. Most of its power lies at low frequencies, so
/// that a gap is bridged smoothly. The last term keeps the equations well conditioned.
double Covariance(double distance)
{
  const auto band = [&](double shareOfHalfTheRate)
  {
    const double angle = Pi * shareOfHalfTheRate * distance;
    return angle == 0 ? 1 : std::sin(angle) / angle;
  };
  return 10 * band(0.4) + band(0.85) + 0.002 * std::exp(-std::abs(distance));
}

/// Solves in place, by Cholesky's method. `lower(i, j)` gives the matrix for j <= i.
template <class Matrix>
void SolvePositiveDefinite(const Matrix& lower, std::size_t size, double* values)
{
  std::array<std::array<double, MostNeighbors>, MostNeighbors> factor{};
  for (std::size_t i = 0; i < size; ++i)
  {
    double* row = factor[i].data();
    for (std::size_t j = 0; j <= i; ++j)
    {
      const double rest = lower(i, j) - std::inner_product(row, row + j, factor[j].data(), 0.0);
      row[j] = j < i ? rest / factor[j][j] : std::sqrt(rest);
    }
    values[i] = (values[i] - std::inner_product(row, row + i, values, 0.0)) / row[i];
  }
  for (std::size_t i = size; i-- > 0;)
  {
    values[i] /= factor[i][i];
    for (std::size_t j = 0; j < i; ++j)
    {
      values[j] -= factor[i][j] * values[i];
    }
  }
}

/// Of `Width` columns of a table that has `columns`.
template <std::size_t Width>
void SumWeightedRows(
  const float* table, std::size_t columns, const double* weights, std::size_t rows, float* result)
{
  std::array<float, Width> sums{};
  for (std::size_t row = 0; row < rows; ++row)
  {
    const auto weight = static_cast<float>(weights[row]);
    for (std::size_t column = 0; column < Width; ++column)
    {
      sums[column] += weight * table[row * columns + column];
    }
  }
  std::copy(sums.begin(), sums.end(), result);
}
}

Resampling::Resampling(const std::vector<double>& times, std::size_t count)
  : SampleCount(times.size())
  , Neighbors(std::min(MostNeighbors, times.size()))
  , Firsts(count)
  , Weights(count * this->Neighbors)
{
  const std::size_t size = this->Neighbors;
  std::vector<double> withEarlier(times.size() * size);
  for (std::size_t sample = 0; sample < times.size(); ++sample)
  {
    for (std::size_t back = 0; back < size && back <= sample; ++back)
    {
      withEarlier[sample * size + back] = Covariance(times[sample] - times[sample - back]);
    }
  }
  const auto solve = [&](std::size_t result)
  {
    const auto time = static_cast<double>(result);
    const std::size_t next = std::lower_bound(times.begin(), times.end(), time) - times.begin();
    const std::size_t first = std::min(next - std::min(next, size / 2), times.size() - size);
    double* weights = &this->Weights[result * size];
    std::transform(&times[first], &times[first] + size, weights,
      [&](double other) { return Covariance(other - time); });
    SolvePositiveDefinite([&](std::size_t i, std::size_t j)
      { return withEarlier[(first + i) * size + i - j]; },
      size, weights);
    // A constant must stay one.
    const double missing = 1 - std::accumulate(weights, weights + size, 0.0);
    std::transform(weights, weights + size, weights,
      [&](double weight) { return weight + missing / static_cast<double>(size); });
    this->Firsts[result] = first;
  };
  ParallelFor(static_cast<std::int64_t>(count), 256, ThreadsFor(count * size * size * size), {},
    [&](std::int64_t begin, std::int64_t end, int /*thread*/)
    {
      for (std::int64_t result = begin; result < end; ++result)
      {
        solve(result);
      }
    });
}

void Resampling::Apply(const float* table, std::size_t columns, float* result) const
{
  RunVectorized(
    [&]
    {
      for (std::size_t row = 0; row < this->Firsts.size(); ++row)
      {
        const double* weights = &this->Weights[row * this->Neighbors];
        const float* from = table + this->Firsts[row] * columns;
        float* to = result + row * columns;
        constexpr std::size_t inRegisters = 48;
        std::size_t column = 0;
        for (; column + inRegisters <= columns; column += inRegisters)
        {
          SumWeightedRows<inRegisters>(
            from + column, columns, weights, this->Neighbors, to + column);
        }
        for (; column < columns; ++column)
        {
          SumWeightedRows<1>(from + column, columns, weights, this->Neighbors, to + column);
        }
      }
    });
}

std::vector<std::complex<double>> Resampling::WeightsOfSamples(
  const std::vector<std::complex<double>>& weightsOfResults) const
{
  std::vector<std::complex<double>> weights(this->SampleCount);
  for (std::size_t row = 0; row < this->Firsts.size(); ++row)
  {
    for (std::size_t neighbor = 0; neighbor < this->Neighbors; ++neighbor)
    {
      weights[this->Firsts[row] + neighbor] +=
        weightsOfResults[row] * this->Weights[row * this->Neighbors + neighbor];
    }
  }
  return weights;
}
}
