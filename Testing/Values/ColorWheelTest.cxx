// SPDX-License-Identifier: BSD-3-Clause
#include "Values/ColorWheel.h"
#include "Support/FormatTest.h"

#include <cmath>

namespace fieldreaders::test
{
namespace
{
template <class Real>
Numbers ColorOf(std::array<Real, 3> vector)
{
  std::array<std::uint8_t, 3> color{};
  ColorByDirection(vector.data(), 1, color.data());
  return { color.begin(), color.end() };
}
}

TEST(ColorWheel, HueGoesRoundThePlaneAndLightnessAlongZ)
{
  const double root = std::sqrt(3.0);
  for (const auto& [vector, color] : std::map<Vector3, Numbers>{ { { 1, 0, 0 }, { 255, 0, 0 } },
         { { -1, root, 0 }, { 0, 255, 0 } }, { { -1, -root, 0 }, { 0, 0, 255 } },
         { { -1, 0, 0 }, { 0, 255, 255 } }, { { 0, 0, 1 }, { 255, 255, 255 } },
         { { 0, 0, -1 }, { 0, 0, 0 } }, { { root, 0, 1 }, { 255, 127.5, 127.5 } } })
  {
    EXPECT_THAT(ColorOf(vector), Pointwise(DoubleNear(0.51), color));
  }
}

TEST(ColorWheel, LengthDoesNotMatter)
{
  const Numbers color = ColorOf<double>({ 1, 2, -1 });
  for (const double length : { 1e-300, 1e-30, 8e5, 1e300 })
  {
    EXPECT_EQ(ColorOf<double>({ length, 2 * length, -length }), color) << length;
  }
  for (const float length : { 1e-35F, 1e35F })
  {
    EXPECT_EQ(ColorOf<float>({ length, 2 * length, -length }), color) << length;
  }
}

TEST(ColorWheel, AColorDoesNotDependOnItsPlaceInABatch)
{
  constexpr std::size_t count = 531;
  constexpr std::uint8_t untouched = 7;
  std::vector<float> vectors;
  for (std::size_t i = 0; i < 3 * count; ++i)
  {
    vectors.push_back(std::sin(static_cast<float>(i * i)));
  }
  std::vector<std::uint8_t> colors(3 * count + 1, untouched);
  EXPECT_FALSE(ColorByDirection(vectors.data(), count, colors.data()));
  for (std::size_t i = 0; i < 3 * count; i += 3)
  {
    EXPECT_EQ(Numbers(&colors[i], &colors[i + 3]),
      ColorOf<float>({ vectors[i], vectors[i + 1], vectors[i + 2] }));
  }
  EXPECT_EQ(colors.back(), untouched);
}

TEST(ColorWheel, NoDirectionIsGrey)
{
  for (const double x : { 0.0, std::nan("") })
  {
    EXPECT_THAT(ColorOf<double>({ x, 0, 0 }), testing::Each(DoubleNear(128, 1)));
  }
}
}
