// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Waves/TimeTransform.h"

#include "Analyses/Numerics/Fourier.h"
#include "Analyses/Numerics/Vectorized.h"
#include "Model/Vectors.h"

#include <numeric>

namespace fieldreaders
{
TimeTransform::TimeTransform(const TimeGrid& grid, TimeWindow window)
  : FrameCount(grid.frames.size())
  , Weights(grid.count, 1)
{
  if (!grid.unevenTimes.empty())
  {
    this->ToEvenTimes.emplace(grid.unevenTimes, grid.count);
  }
  if (window == TimeWindow::Hann)
  {
    for (std::size_t i = 0; i < grid.count; ++i)
    {
      this->Weights[i] -=
        std::cos(2 * Pi * static_cast<double>(i) / static_cast<double>(grid.count - 1));
    }
  }
  const double scale = 2 / std::accumulate(this->Weights.begin(), this->Weights.end(), 0.0);
  for (double& weight : this->Weights)
  {
    weight *= scale;
  }
}

std::vector<float> TimeTransform::Apply(float* table, std::size_t columns) const
{
  if (this->ToEvenTimes)
  {
    const std::vector<float> uneven(table, table + this->FrameCount * columns);
    this->ToEvenTimes->Apply(uneven.data(), columns, table);
  }
  const std::size_t rows = this->Weights.size();
  std::vector<double> sums(columns);
  std::vector<float> means(columns);
  RunVectorized(
    [&]
    {
      for (const float* row = table; row < table + rows * columns; row += columns)
      {
        std::transform(row, row + columns, sums.begin(), sums.begin(), std::plus());
      }
      std::transform(sums.begin(), sums.end(), means.begin(),
        [&](double sum) { return static_cast<float>(sum / static_cast<double>(rows)); });
      for (std::size_t time = 0; time < rows; ++time)
      {
        float* row = table + time * columns;
        const auto weight = static_cast<float>(this->Weights[time]);
        std::transform(row, row + columns, means.begin(), row,
          [weight](float value, float mean) { return (value - mean) * weight; });
      }
    });
  TransformColumns(table, rows, columns);
  return means;
}

std::vector<std::complex<double>> TimeTransform::KernelAt(double bin) const
{
  const auto count = static_cast<double>(this->Weights.size());
  std::vector<std::complex<double>> kernel(this->Weights.size());
  std::complex<double> mean;
  for (std::size_t time = 0; time < kernel.size(); ++time)
  {
    kernel[time] =
      std::polar(this->Weights[time], -2 * Pi * bin * static_cast<double>(time) / count);
    mean += kernel[time] / count;
  }
  // Weights that add up to 0 take away the signal's mean.
  for (std::complex<double>& weight : kernel)
  {
    weight -= mean;
  }
  return this->ToEvenTimes ? this->ToEvenTimes->WeightsOfSamples(kernel) : kernel;
}
}
