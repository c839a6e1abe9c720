// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"
#include "Analyses/Magnetism/Displays.h"

#include "Model/Vectors.h"
#include "Values/ColorWheel.h"

#include <algorithm>
#include <string_view>

// The key is drawn from +z at the center, through the plane, to -z at the rim. Lengths are pixels.
namespace fieldreaders
{
namespace
{
constexpr std::int64_t KeyPixels = 160;
constexpr double KeyRadius = 58;
constexpr Vector3 KeyCenter{ 64, 68, 0 };

using Stroke = std::array<Vector3, 2>;

/// The letters are strokes, since no font can be counted on.
void Write(std::string_view text, const Vector3& middle, std::vector<Stroke>& strokes)
{
  const std::map<char, std::vector<std::array<double, 4>>> letters{
    { '+', { { -4, 0, 4, 0 }, { 0, -4, 0, 4 } } }, { '-', { { -4, 0, 4, 0 } } },
    { 'x', { { -4, -5, 4, 5 }, { -4, 5, 4, -5 } } },
    { 'y', { { -4, 5, 0, -4 }, { 4, 5, -2, -9 } } },
    { 'z', { { -4, 5, 4, 5 }, { 4, 5, -4, -5 }, { -4, -5, 4, -5 } } }
  };
  constexpr double pitch = 13;
  Vector3 place = Moved(Moved(KeyCenter, middle), { -pitch / 2, 0, 0 });
  for (const char letter : text)
  {
    for (const auto& [x0, y0, x1, y1] : letters.at(letter))
    {
      strokes.push_back({ Moved(place, { x0, y0, 0 }), Moved(place, { x1, y1, 0 }) });
    }
    place[0] += pitch;
  }
}

double DistanceTo(const std::vector<Stroke>& strokes, const Vector3& place)
{
  double least = HUGE_VAL;
  for (const auto& [from, to] : strokes)
  {
    const Vector3 along = Difference(to, from);
    const double share =
      std::clamp(Dot(Difference(place, from), along) / Dot(along, along), 0.0, 1.0);
    least = std::min(least, LengthOf(Difference(place, Moved(from, along, share))));
  }
  return least;
}

struct Pixel
{
  /// Paints over it with a shape whose edge is `depth` away.
  void Cover(const Vector3& paint, double depth)
  {
    const double share = std::clamp(depth + 0.5, 0.0, 1.0);
    const double total = share + opacity * (1 - share);
    color = total > 0 ? Moved(color, Difference(paint, color), share / total) : paint;
    opacity = total;
  }

  Vector3 color{};
  double opacity = 0;
};

DataSet GridOfKey(
  const std::vector<Operand>& /*inputs*/, const Options& /*options*/, const Job& job)
{
  DataSet image;
  image.extent = image.wholeExtent = Box::Of({ KeyPixels, KeyPixels, 1 });
  image.points.arrays.emplace_back(job.NewArray(ScalarType::UInt8, 4, 0, "Key")).use =
    ArrayUse::Scalars;
  return image;
}

DataSet DrawKey(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  std::vector<Stroke> strokes;
  Write("+z", {}, strokes);
  Write("+x", { KeyRadius + 19, 0, 0 }, strokes);
  Write("+y", { 0, KeyRadius + 17, 0 }, strokes);
  Write("-z", { KeyRadius * 0.7 + 18, -KeyRadius * 0.7 - 12, 0 }, strokes);

  DataSet image = GridOfKey(inputs, options, job);
  DataArray& pixels = image.points.arrays.front();
  pixels.count = KeyPixels * KeyPixels;
  pixels.buffer = job.NewArray(pixels.type, pixels.width, pixels.count).buffer;
  for (std::int64_t i = 0; i < pixels.count; ++i)
  {
    const Vector3 place = image.PointAt(i);
    const Vector3 offset = Difference(place, KeyCenter);
    const double polar = Pi * std::min(LengthOf(offset) / KeyRadius, 1.0);
    const Vector3 direction = Moved({ 0, 0, std::cos(polar) }, Normalized(offset), std::sin(polar));
    auto* bytes = pixels.Values<std::uint8_t>() + 4 * i;
    ColorByDirection(direction.data(), 1, bytes);

    // White edges make it readable on any background.
    constexpr Vector3 white{ 255, 255, 255 };
    const double toText = DistanceTo(strokes, place);
    Pixel pixel;
    pixel.Cover(white, KeyRadius + 1.5 - LengthOf(offset));
    pixel.Cover({ static_cast<double>(bytes[0]), static_cast<double>(bytes[1]),
                  static_cast<double>(bytes[2]) },
      KeyRadius - LengthOf(offset));
    pixel.Cover(white, 2.6 - toText);
    pixel.Cover({}, 1 - toText);
    std::transform(pixel.color.begin(), pixel.color.end(), bytes,
      [](double level) { return static_cast<std::uint8_t>(std::lround(level)); });
    bytes[3] = static_cast<std::uint8_t>(std::lround(255 * pixel.opacity));
  }
  return image;
}
}

Analysis ColorWheelKey()
{
  Analysis analysis{ "ColorWheelKey", {}, {}, Analysis::Output::Image, DrawKey, GridOfKey };
  analysis.help =
    "A picture of the color wheel, which tells the direction that each color stands for.";
  analysis.display = ColorWheelKeyDisplay();
  return analysis;
}
}
