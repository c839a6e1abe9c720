// SPDX-License-Identifier: BSD-3-Clause
#include "Values/ValueWriter.h"

#include "Core/System/ByteOrder.h"
#include "Core/Text/Numbers.h"
#include "Core/Tuning.h"

#include <atomic>
#include <cmath>

namespace fieldreaders
{
namespace
{
/// Those of the samples from `begin` to `end` of the file. False if an integer had to be rounded.
bool Collect(
  const ImageArray& image, bool isZFastest, std::int64_t begin, std::int64_t end, double* to)
{
  const Index3 counts =
    isZFastest ? Index3{ image.counts[2], image.counts[1], image.counts[0] } : image.counts;
  const std::int64_t step = isZFastest ? image.counts[0] * image.counts[1] : 1;
  const int width = image.values.width;
  return image.values.Visit(
    [&](const auto* values)
    {
      using T = std::decay_t<decltype(*values)>;
      bool isExact = true;
      while (begin < end)
      {
        const Index3 at = IndexAt(begin, counts);
        std::int64_t sample = isZFastest ? FlatIndex({ at[2], at[1], at[0] }, image.counts) : begin;
        for (const std::int64_t rowEnd = std::min(end, begin + counts[0] - at[0]); begin < rowEnd;
             ++begin, sample += step)
        {
          for (int component = 0; component < width; ++component, ++to)
          {
            *to = static_cast<double>(values[sample * width + component]);
            isExact = isExact && (!std::is_integral_v<T> || std::abs(*to) < 0x1p53);
          }
        }
      }
      return isExact;
    });
}

std::string AsText(
  const std::vector<double>& values, std::int64_t first, std::int64_t total, int perLine)
{
  std::string text(values.size() * (LongestNumber + 1), '\0');
  char* next = text.data();
  std::int64_t column = first % perLine;
  for (const double value : values)
  {
    next = FormatNumber(value, next);
    column = column + 1 == perLine ? 0 : column + 1;
    *next++ = ++first == total || column == 0 ? '\n' : ' ';
  }
  text.resize(next - text.data());
  return text;
}

template <class Real>
std::string AsBinary(const std::vector<double>& values)
{
  std::vector<Real> reals(values.begin(), values.end());
  ToHostOrder(reals.data(), reals.size(), sizeof(Real), ByteOrder::Little);
  return { reinterpret_cast<const char*>(reals.data()), reals.size() * sizeof(Real) };
}

std::string AsBinary(const std::vector<double>& values, ScalarType type)
{
  return type == ScalarType::Float32 ? AsBinary<float>(values) : AsBinary<double>(values);
}

bool FitFloats(const std::vector<double>& values)
{
  return std::none_of(values.begin(), values.end(),
    [](double value)
    { return std::isfinite(value) && std::abs(value) > std::numeric_limits<float>::max(); });
}
}

std::string AsLittleEndian(double value, ScalarType type)
{
  return AsBinary({ value }, type);
}

void WriteValues(const ImageArray& image, const ValueLayout& layout, Output& output, const Job& job)
{
  const std::int64_t count = image.values.count;
  const std::int64_t width = image.values.width;
  if (layout.binary)
  {
    // The lines that end a file are shorter than this.
    constexpr std::uint64_t trailerBytes = 256;
    output.Expect(count * width * SizeOf(*layout.binary) + trailerBytes);
  }
  if (layout.binary == image.values.type && !layout.isZFastest && HostOrder() == ByteOrder::Little)
  {
    output.Write(
      { image.values.Values<char>(), count * width * SizeOf(image.values.type) }, job.progress);
    return;
  }
  const std::int64_t samplesPerPart = std::max<std::int64_t>(GetTuning().tileBytes / 8 / width, 1);
  std::atomic<bool> isExact = true;
  output.WriteParts((count + samplesPerPart - 1) / samplesPerPart,
    [&](std::int64_t part)
    {
      const std::int64_t begin = part * samplesPerPart;
      const std::int64_t end = std::min(count, begin + samplesPerPart);
      std::vector<double> values((end - begin) * width);
      if (!Collect(image, layout.isZFastest, begin, end, values.data()))
      {
        isExact = false;
      }
      if (layout.binary == ScalarType::Float32 && image.values.type == ScalarType::Float64 &&
        !FitFloats(values))
      {
        throw Error(output.Path(),
          "expected values that fit into 4 bytes, found larger ones; choose another Encoding",
          ErrorKind::Usage);
      }
      return layout.binary ? AsBinary(values, *layout.binary)
                           : AsText(values, begin * width, count * width, layout.valuesPerLine);
    },
    job.progress);
  if (!isExact)
  {
    job.warnings->Add(
      output.Path(), "integers beyond 2^53 are rounded, since the format holds only real numbers");
  }
}
}
