// SPDX-License-Identifier: BSD-3-Clause
// Regions, strides, pieces and their ghosts. RoundTripTest tries images in every encoding.
#include "Engine/Statistics.h"
#include "Model/Vectors.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
void ExpectPartsOfTheWhole(Reader& reader, Dice& dice)
{
  const DataSet whole = DataOf(reader);
  const Centering centering = whole.points.arrays.empty() ? Centering::Cell : Centering::Point;
  const Index3 counts = whole.Indices(centering).Lengths();
  Request request;
  Selection wanted;
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const int first = dice.Between(0, counts[axis] / 2);
    const int last = dice.Between(first, counts[axis] - 1);
    wanted.box.begin[axis] = request.region.ends[2 * axis] = first;
    wanted.box.end[axis] = last + 1;
    request.region.ends[2 * axis + 1] = dice.Flip() ? last : last - counts[axis];
    wanted.step[axis] = request.region.stride[axis] = dice.OneOf({ 1, 1, 2, 3 });
  }
  request.piece = { 0, dice.Between(1, 4), dice.Between(0, 2) };
  std::vector<int> owners(wanted.Size());
  int wrong = 0;
  for (; request.piece.index < request.piece.count; ++request.piece.index)
  {
    const DataSet part = reader.Read(request, {}).blocks.front();
    const Box own = part.Count(Centering::Point) > 0 ? part.Indices(centering) : Box();
    ASSERT_EQ(own.Intersection(Box::Of(wanted.Counts())).Size(), own.Size());
    std::int64_t sample = 0;
    ForEachIndex(own,
      [&](const Index3& index)
      {
        const Index3 source = wanted.At(index);
        const DataArray& all = whole.On(centering).arrays.at(0);
        for (int i = 0; i < all.width; ++i)
        {
          wrong +=
            part.On(centering).arrays.at(0).At(sample, i) != all.At(FlatIndex(source, counts), i)
            ? 1
            : 0;
        }
        const Vector3 place =
          part.PointAt(FlatIndex(Offset(index, own.begin), part.extent.Lengths()));
        const bool sharesLength = centering == Centering::Cell && whole.kind == MeshKind::Image;
        Vector3 expected = whole.PointAt(FlatIndex(source, whole.extent.Lengths()));
        for (int axis = 0; sharesLength && axis < 3; ++axis)
        {
          const double size = whole.spacing[axis] * static_cast<double>(wanted.box.Length(axis)) /
            static_cast<double>(wanted.Count(axis));
          expected[axis] = whole.origin[axis] +
            whole.spacing[axis] * static_cast<double>(wanted.box.begin[axis]) +
            size * static_cast<double>(index[axis]);
        }
        wrong += LengthOf(Difference(place, expected)) > 1e-9 ? 1 : 0;
        owners[FlatIndex(index, wanted.Counts())] +=
          part.On(centering).Has(sample++, flags::Duplicate) ? 0 : 1;
      });
  }
  EXPECT_EQ(wrong, 0);
  EXPECT_EQ(std::count(owners.begin(), owners.end(), 0), 0);
  // Neighbors share a plane of points, but no cell.
  EXPECT_TRUE(centering == Centering::Point || owners == std::vector(owners.size(), 1));
}

using Parts = EngineTest;

TEST_F(Parts, OfEveryKindOfGridAreSlicesOfTheWhole)
{
  const Index3 points{ 7, 5, 6 };
  const std::string native = "\f\f" + Floats(Counting(210));
  Numbers bent(630);
  for (int i = 0; i < 210; ++i)
  {
    const Index3 at = IndexAt(i, points);
    bent[i] = static_cast<double>(4 * at[0] + at[1]);
    bent[210 + i] = static_cast<double>(at[1] * at[1]);
    bent[420 + i] = static_cast<double>(-at[2]);
  }
  const std::string skewed = Replaced(DxGrid(points), "delta 0 1 0", "delta 0.5 1 0");
  const std::string onCells =
    DxArray(3, Counting(120)) + "attribute \"dep\" string \"connections\"\n" + DxField();
  Write("v.raw", Floats(Counting(210)));
  for (const auto& [name, file] :
    Settings{ { "axes.fld",
                AvsHeader(points, "data=float_le field=rectilinear") + native +
                  Floats({ 0, 1, 3, 4, 8, 9, 11, 9, 7, 4, 2, 1, 0, 2, 3, 7, 8, 9 }) },
      { "bent.fld", AvsHeader(points, "data=float_le field=irregular") + native + Floats(bent) },
      { "skewed.dx", skewed + DxArray(3, Counting(210)) + DxField() },
      { "mirrored.dx", Replaced(skewed, "delta 0 0 1", "delta 0 0 -1") + onCells },
      { "cells.dx", DxGrid(points) + onCells }, { "nodal.bov", BovFile("v.raw", points) },
      { "flat.bov", BovFile("v.raw", { 14, 15, 1 }, "CENTERING: zonal") } })
  {
    Reader reader = ReaderOf({ Write(name, file) },
      name == "bent.fld" ? Settings{ { "IrregularAs", "Structured grid" } } : Settings());
    for (int seed = 0; seed < 25; ++seed)
    {
      SCOPED_TRACE(Message(name, ", seed ", seed));
      Dice dice(seed);
      ExpectPartsOfTheWhole(reader, dice);
    }
  }
}

TEST_F(Parts, AStrideKeepsTheLengthOfTheCells)
{
  const std::string onCells =
    DxArray(3, Counting(10)) + "attribute \"dep\" string \"connections\"\n" + DxField();
  const std::string grid = DxGrid({ 11, 2, 2 });
  for (const std::string& mesh : { grid, Replaced(grid, "delta 0 0 1", "delta 0 0.5 1") })
  {
    const std::string path = Write("a.dx", mesh + onCells);
    EXPECT_EQ(DataOf(path, { { "Stride", "8 1 1" } }).Bounds(), DataOf(path).Bounds());
    const Settings region{ { "Region", "1 5 0 0 0 0" } };
    EXPECT_EQ(DataOf(path, { *region.begin(), { "Stride", "4 1 1" } }).Bounds(),
      DataOf(path, region).Bounds());
  }
  const std::string image = Write("a.dx", grid + onCells);
  EXPECT_THAT(ValuesOf(DataOf(image, { { "Stride", "8 1 1" } }).fieldData, SampleSpacingInCells),
    ElementsAre(1.6, 1, 1));
  EXPECT_EQ(
    DataOf(image, { { "Stride", "5 1 1" } }).FieldNumber(SampleSpacingInCells), std::nullopt);
}

TEST_F(Parts, RemovingEmptyCellsKeepsEveryShownPoint)
{
  const auto readerOf = [&](const Index3& counts, const std::string& filled)
  {
    std::string values;
    for (const char mark : filled)
    {
      values += mark == '#' ? "1 0 0\n" : "0 0 0\n";
    }
    return ReaderOf({ Write("m.ovf", OvfFile("# Title: m\n" + OvfGrid(counts), values)) },
      { { "ValuesAt", "Points" }, { "RemoveEmptyCells", "1" } });
  };
  const auto ownCellSizes = [](const DataSet& grid)
  {
    std::vector<std::size_t> sizes;
    std::vector<std::int64_t> corners;
    for (std::int64_t cell = 0; cell < grid.Count(Centering::Cell); ++cell)
    {
      grid.CornersOf(cell, corners);
      if (!grid.cells.Has(cell, flags::Duplicate))
      {
        sizes.push_back(corners.size());
      }
    }
    return sizes;
  };
  // Two layers, one layer, a wire and a dot, with a spacer between each two.
  Reader stack = readerOf({ 2, 2, 8 }, "########....####....##......#...");
  EXPECT_THAT(ownCellSizes(DataOf(stack)), ElementsAre(8, 4, 2, 1));
  EXPECT_EQ(DataOf(stack).Count(Centering::Point), 15);
  std::vector<std::size_t> ofPieces;
  for (int piece = 0; piece < 3; ++piece)
  {
    const std::vector<std::size_t> sizes = ownCellSizes(OperandOf(stack, { piece, 3, 1 }).data);
    ofPieces.insert(ofPieces.end(), sizes.begin(), sizes.end());
  }
  EXPECT_THAT(ofPieces, ElementsAre(8, 4, 2, 1));

  for (int seed = 0; seed < 20; ++seed)
  {
    Dice dice(seed);
    const Index3 counts{ dice.Between(1, 4), dice.Between(1, 4), dice.Between(1, 4) };
    std::string filled(Product(counts), '#');
    std::generate(filled.begin(), filled.end(), [&] { return dice.OneOf({ '#', '#', '.' }); });
    Reader reader = readerOf(counts, filled);
    EXPECT_EQ(DataOf(reader).Count(Centering::Point), std::count(filled.begin(), filled.end(), '#'))
      << filled;
  }
}

TEST_F(Parts, OneEmptyCellIsFoundWhereverItLies)
{
  for (const int empty : { 0, 1023, 1024, 2099 })
  {
    Numbers vectors = Counting(6300, 1);
    std::fill_n(&vectors[std::size_t{ 3 } * empty], 3, 0);
    const std::string header = "# Title: m\n" + OvfGrid({ 2100, 1, 1 });
    for (const std::string& file : { OvfFile(header, Written(vectors)),
           OvfFile(header, Floats({ 1234567 }) + Floats(vectors) + "\n", "Binary 4") })
    {
      Reader reader = ReaderOf({ Write("m.ovf", file) });
      Request request;
      request.arrays[derived::ColorWheel] = false;
      EXPECT_TRUE(reader.Read(request, {}).blocks.front().cells.Has(empty, flags::HiddenCell))
        << empty;
    }
  }
}

TEST_F(Parts, ARegionNeedsAGridThatHoldsIt)
{
  const std::string grid = Write("a.ovf", OvfFile(OvfGrid({ 4, 1, 1 }, 1), "1 2 3 4\n"));
  EXPECT_THAT(
    ValuesOf(
      DataOf(grid, { { "Region", "1 -1 0 0 0 0" }, { "Stride", "2 1 1" } }).cells.arrays.at(0)),
    ElementsAre(2, 4));
  EXPECT_THAT(ErrorOf(
                [&] {
                  DataOf(grid, { { "Region", "0 4 0 0 0 0" } });
                }),
    HasSubstr("from 0 to 3 along x"));
  EXPECT_THAT(ErrorOf(
                [&] {
                  DataOf(Write("b.ovf", "0 0 0 1 2 3\n"), { { "Stride", "2 1 1" } });
                }),
    HasSubstr("no axes"));
}

TEST_F(Parts, ABrickThatDoesNotFitNamesAStrideThatDoesAndIsStillSummarized)
{
  Write("v.raw", Floats(Counting(64000)));
  const std::string path = Write("a.bov", BovFile("v.raw", { 40, 40, 40 }));
  const SmallThresholds thresholds;
  GetTuning().memoryBytes = 50000;
  EXPECT_THAT(ErrorOf([&] { DataOf(path); }),
    AllOf(HasSubstr("not enough memory"), HasSubstr("a Stride of 3 3 3")));
  EXPECT_EQ(DataOf(path, { { "Stride", "3 3 3" } }).Count(Centering::Point), 14 * 14 * 14);
  Reader reader = ReaderOf({ path });
  const BlockStatistics block = StatisticsOf(reader, {}, Work).at(0);
  EXPECT_EQ(block.points, 64000);
  EXPECT_THAT(block.arrays.at(0).range.value(), ElementsAre(0, 63999));
}

TEST_F(Parts, ListedCellsGetLayersOfGhosts)
{
  // A chain of nine lines, and one of nine voxels. Each cell holds its number.
  Numbers ends;
  Numbers voxels;
  for (const double cell : Counting(9))
  {
    ends.insert(ends.end(), { cell, cell + 1 });
    voxels.insert(voxels.end(), { cell, 0, 0, cell });
  }
  std::array readers{
    ReaderOf({ Write("a.dx",
      DxArray(1, Counting(10)) + DxArray(2, ends, "type int shape 2", 2) +
        "attribute \"element type\" string \"lines\"\n" + DxArray(3, Counting(9)) + DxField()) }),
    ReaderOf(
      { Write("a.ovf",
        OvfFile("# pointcount: 9\n# valuedim: 1\n# xstepsize: 1\n# ystepsize: 1\n# zstepsize: 1\n",
          Written(voxels))) },
      { { "IrregularAs", "Voxels" } })
  };
  for (Reader& reader : readers)
  {
    for (const auto& [levels, expected] :
      std::map<int, Numbers>{ { 0, {} }, { 1, { 2, 6 } }, { 2, { 1, 2, 6, 7 } } })
    {
      const DataSet piece = OperandOf(reader, { 1, 3, levels }).data;
      std::array<Numbers, 2> ownAndGhosts;
      for (std::int64_t cell = 0; cell < piece.Count(Centering::Cell); ++cell)
      {
        ownAndGhosts[piece.cells.Has(cell, flags::Duplicate) ? 1 : 0].push_back(
          piece.cells.arrays.at(0).At(cell));
      }
      std::sort(ownAndGhosts[1].begin(), ownAndGhosts[1].end());
      EXPECT_THAT(ownAndGhosts, ElementsAre(Counting(3, 3), expected));
      EXPECT_EQ(piece.Count(Centering::Point), (4 + 2 * levels) * CornersOf(piece.shape) / 2);
    }
  }
}
}
