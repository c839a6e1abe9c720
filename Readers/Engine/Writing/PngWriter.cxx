// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/PngWriter.h"

#include "Core/IO/Png.h"
#include "Core/Sizes.h"
#include "Engine/Display/ColorMaps.h"
#include "Engine/Display/Layers.h"
#include "Engine/Writing/ImageArrays.h"
#include "Model/FrameLoop.h"
#include "Values/ColorWheel.h"

#include <cmath>
#include <cstring>

namespace fieldreaders
{
namespace
{
using Rgba = std::array<std::uint8_t, 4>;

/// What all pictures of a run share.
struct PngStyle
{
  Index3 counts{};
  int axis = 2;
  std::int64_t layer = 0;
  ColorScale colors;
};

bool HasDirections(const ImageArray& image)
{
  return image.values.width == 3;
}

/// A plane is seen from its front, and a stack of layers from above.
int AxisAcross(const Index3& counts)
{
  for (const int axis : { 2, 1, 0 })
  {
    if (counts[axis] == 1)
    {
      return axis;
    }
  }
  return StackAxis(counts).value_or(2);
}

ColorScale ColorsOfFrame(const ImageArray& image)
{
  return ChooseColors(
    image.values, Distribution({ &image.frame }, image.values.name, image.centering, {}));
}

/// The samples of a row of the picture, from left to right. Row 0 is the lowest.
std::vector<std::int64_t> SamplesOfRow(const PngStyle& style, std::int64_t row)
{
  const int right = style.axis == 0 ? 1 : 0;
  Index3 index{};
  index[style.axis] = style.layer;
  index[3 - style.axis - right] = row;
  std::vector<std::int64_t> samples(style.counts[right]);
  for (; index[right] < style.counts[right]; ++index[right])
  {
    samples[index[right]] = FlatIndex(index, style.counts);
  }
  return samples;
}

/// A vector without a direction stays clear.
std::vector<Rgba> ColorVectors(const DataArray& values, const std::vector<std::int64_t>& samples)
{
  std::vector<double> vectors(3 * samples.size());
  values.Visit(
    [&](const auto* numbers)
    {
      for (std::size_t i = 0; i < samples.size(); ++i)
      {
        std::copy_n(numbers + 3 * samples[i], 3, &vectors[3 * i]);
      }
    });
  std::vector<std::uint8_t> wheel(vectors.size());
  ColorByDirection(vectors.data(), static_cast<std::int64_t>(samples.size()), wheel.data());
  std::vector<Rgba> colors(samples.size());
  for (std::size_t i = 0, x = 0; i < samples.size(); ++i, x += 3)
  {
    const double size = std::abs(vectors[x]) + std::abs(vectors[x + 1]) + std::abs(vectors[x + 2]);
    if (size > 0)
    {
      colors[i] = { wheel[x], wheel[x + 1], wheel[x + 2], 255 };
    }
  }
  return colors;
}

/// NaN stays clear.
std::vector<Rgba> ColorScalars(
  const DataArray& values, const std::vector<std::int64_t>& samples, const ColorScale& scale)
{
  const auto byte = [](double share)
  { return static_cast<std::uint8_t>(std::lround(255 * share)); };
  std::vector<Rgba> colors(samples.size());
  for (std::size_t i = 0; i < samples.size(); ++i)
  {
    if (const double value = SizeAt(values, samples[i]); !std::isnan(value))
    {
      const Vector3 color = scale.ColorOf(value);
      colors[i] = { byte(color[0]), byte(color[1]), byte(color[2]), 255 };
    }
  }
  return colors;
}

Pixels Paint(const ImageArray& image, const PngStyle& style, int scale, const Progress& progress)
{
  const std::int64_t columns = style.counts[style.axis == 0 ? 1 : 0];
  const std::int64_t rows = style.counts[style.axis == 2 ? 1 : 2];
  Pixels pixels{ columns * scale, rows * scale, {} };
  constexpr std::uint64_t mostPixels = 1U << 28U;
  if (SaturatingProduct(pixels.width, pixels.height) > mostPixels)
  {
    throw UsageError(Message("a picture of ", pixels.width, " x ", pixels.height,
      " pixels is too large; lower Scale, or read with a Stride"));
  }
  const std::size_t rowBytes = pixels.width * sizeof(Rgba);
  pixels.bytes.resize(rowBytes * pixels.height);
  const DataSetAttributes& all = image.frame.On(image.centering);
  for (std::int64_t row = 0; row < rows; ++row)
  {
    progress.Report(row, rows);
    const std::vector<std::int64_t> samples = SamplesOfRow(style, row);
    const std::vector<Rgba> colors = HasDirections(image)
      ? ColorVectors(image.values, samples)
      : ColorScalars(image.values, samples, style.colors);
    std::uint8_t* const line = &pixels.bytes[(rows - 1 - row) * scale * rowBytes];
    for (std::int64_t column = 0; column < columns; ++column)
    {
      const bool isHidden = all.Has(samples[column], flags::Hidden(image.centering));
      for (int i = 0; i < scale && !isHidden; ++i)
      {
        std::memcpy(
          line + (column * scale + i) * sizeof(Rgba), colors[column].data(), sizeof(Rgba));
      }
    }
    for (int i = 1; i < scale; ++i)
    {
      std::memcpy(line + i * rowBytes, line, rowBytes);
    }
  }
  return pixels;
}

PngStyle ChoosePngStyle(
  const WriterInfo& writer, const Operand& input, const Options& options, const Job& job)
{
  if (job.ranks.count > 1)
  {
    throw UsageError("PNG files are written by one process; use Save Screenshot under MPI");
  }
  const ImageArray first = ImageArrayOf(input.data, input, writer, options, job).value();
  PngStyle style{ first.counts, AxisAcross(first.counts), 0, {} };
  const Layers layers(first.frame, PlacedArray{ first.values, first.centering }, style.axis);
  const bool showsTop = HasDirections(first) && StackAxis(first.counts);
  style.layer = showsTop ? layers.NearestFilled(first.counts[style.axis] - 1) : layers.Usual();
  if (HasDirections(first))
  {
    return style;
  }

  style.colors = ColorsOfFrame(first);
  if (IsSavedAsSeries(input, options))
  {
    std::vector<ColorScale> scales(input.times.size());
    // This pass may be aborted, and leaves the progress to the one that writes.
    ForEachFrame(input, 0, scales.size(), job.Part(0, 100),
      [&](std::size_t step, const DataSet& frame, const Job& own, int /*thread*/)
      { scales[step] = ColorsOfFrame(ImageArrayOf(frame, input, writer, options, own).value()); });
    for (const ColorScale& scale : scales)
    {
      style.colors = Widened(scale, first.values, style.colors.range);
    }
  }
  return style;
}

ImageWriter PngWriterFor(
  const WriterInfo& writer, const Operand& input, const Options& options, const Job& job)
{
  return [style = ChoosePngStyle(writer, input, options, job)](
           const ImageArray& image, const Options& chosen, Output& output, const Job& own)
  {
    if (image.counts != style.counts)
    {
      throw Error(output.Path(),
        "expected the grid of the first frame, found another; save the frames one by one",
        ErrorKind::Usage);
    }
    output.Write(EncodePng(Paint(image, style, chosen.Integer("Scale"), own.progress)));
  };
}
}

WriterInfo PngWriter()
{
  const Option scale = Option::Integers("Scale", { 1 }, 1, "The pixels along each side of a cell.");
  return { "PNG", { "png" }, options::ForWriter({ scale }), 0, Centering::Cell, {}, PngWriterFor };
}
}
