// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Png.h"
#include "Engine/Writing/Saving.h"

#include <png.h>

namespace fieldreaders::test
{
class SavingPictures : public Saving
{
public:
  using Color = std::array<int, 4>;
  using Rows = std::vector<std::vector<Color>>;
  static constexpr Color Red{ 255, 0, 0, 255 };
  static constexpr Color White{ 255, 255, 255, 255 };
  static constexpr Color Black{ 0, 0, 0, 255 };
  static constexpr Color Clear{};

  Rows RowsIn(const std::string& name) const
  {
    const std::string file = Contents(name);
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    EXPECT_TRUE(png_image_begin_read_from_memory(&image, file.data(), file.size()));
    std::vector<std::uint8_t> bytes(std::size_t{ 4 } * image.width * image.height);
    EXPECT_TRUE(png_image_finish_read(&image, nullptr, bytes.data(), 0, nullptr));
    Rows rows(image.height, std::vector<Color>(image.width));
    for (std::size_t i = 0; i < bytes.size(); ++i)
    {
      rows[i / 4 / image.width][i / 4 % image.width][i % 4] = bytes[i];
    }
    return rows;
  }
};

TEST_F(SavingPictures, YIsUpAndEmptyCellsAreClear)
{
  for (const Index3& counts : { Index3{ 2, 2, 1 }, Index3{ 2, 1, 2 }, Index3{ 1, 2, 2 } })
  {
    Save("a.png", Alone(ImageOf(counts, Centering::Cell, { 0, 0, 0, 8, 0, 0, 0, 0, 8, 0, 0, -8 })));
    EXPECT_EQ(RowsIn("a.png"), (Rows{ { White, Black }, { Clear, Red } }));
  }
}

TEST_F(SavingPictures, ScaleMakesSquaresOfCellsAndHiddenOnesAreClear)
{
  DataSet image = ImageOf({ 2, 1, 1 }, Centering::Cell, { 1, 0, 0, 1, 0, 0 });
  image.Flags(Centering::Cell, Work)[1] = flags::HiddenCell;
  Save("a.png", Alone(image), { { "Scale", "2" } });
  EXPECT_EQ(RowsIn("a.png"), Rows(2, { Red, Red, Clear, Clear }));
  EXPECT_THAT(ErrorOf(
                [&] {
                  Save("a.png", Alone(image), { { "Scale", "100000" } });
                }),
    HasSubstr("lower Scale"));
}

TEST_F(SavingPictures, OneThatIsTooWideForLibpngIsAnError)
{
  const Pixels line{ 1000001, 1, std::vector<std::uint8_t>(4000004) };
  EXPECT_THAT(ErrorOf([&] { EncodePng(line); }), HasSubstr("cannot be saved as PNG: Invalid IHDR"));
}

TEST_F(SavingPictures, AStackShowsItsHighestMagneticLayer)
{
  Numbers vectors(std::size_t{ 3 } * 12 * 12 * 3);
  for (std::size_t cell = 0; cell < 144; ++cell)
  {
    vectors[3 * cell + 2] = -1;
    vectors[3 * (cell + 144) + 2] = 1;
  }
  Save("a.png", Alone(ImageOf({ 12, 12, 3 }, Centering::Cell, vectors)));
  EXPECT_EQ(RowsIn("a.png"), Rows(12, std::vector(12, White)));
}

TEST_F(SavingPictures, AValueHasOneColorThroughoutARun)
{
  const std::vector<Numbers> frames{ { 1, 2, 2 }, { 1, 2, 3 } };
  Operand run;
  run.readFrame = [&](std::size_t step) {
    return ImageOf({ 3, 1, 1 }, Centering::Cell, frames[step]);
  };
  run.data = run.readFrame(0);
  run.times = { 1, 2 };
  Save("a.png", run, { { "WriteTimeSteps", "1" } });
  const std::vector<Color> last = RowsIn("a_000001.png").at(0);
  EXPECT_THAT(RowsIn("a_000000.png").at(0), ElementsAre(last[0], last[1], last[1]));
  EXPECT_NE(last[1], last[2]);
}

TEST_F(SavingPictures, APotentialIsRedWhiteAndBlue)
{
  DataSet map = ImageOf({ 3, 1, 1 }, Centering::Point, { -9, 0, 1 });
  map.points.arrays[0].unit = "kT/e";
  Save("a.png", Alone(map));
  EXPECT_EQ(RowsIn("a.png"), (Rows{ { Red, White, { 0, 0, 255, 255 } } }));
}
}
