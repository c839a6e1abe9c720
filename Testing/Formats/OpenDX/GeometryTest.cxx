// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/OpenDXTest.h"

namespace fieldreaders::test
{
TEST_F(OpenDX, AlignedGridIsAnImageFromItsFirstPoint)
{
  const Step step = Read(Replaced(Plain, "origin 0 0 0\ndelta 1 0 0\ndelta 0 1 0",
    "origin 1 2 3\ndelta 4 -1e-12 0\ndelta 0 0 0"));
  EXPECT_THAT(step.Grid().points, ElementsAre(2, 1, 3));
  EXPECT_THAT(step.Grid().origin, ElementsAre(1, 2, 3));
  EXPECT_THAT(step.Grid().spacing, ElementsAre(4, 1, 1));
}

TEST_F(OpenDX, AxesMayBePermutedAndDescend)
{
  const Step step = Read(
    "object 1 gridpositions 2 3 origin 0 0 delta 0 1 delta -1 0 object 2 gridconnections 2 3\n" +
    DxArray(3, Stored) + DxField());
  EXPECT_THAT(step.Grid().points, ElementsAre(3, 2, 1));
  EXPECT_THAT(step.Grid().origin, ElementsAre(-2, 0, 0));
  EXPECT_THAT(step.values[0], ElementsAre(2, 1, 0, 5, 4, 3));
}

TEST_F(OpenDX, OneAxisNeedsNoOriginOrDelta)
{
  EXPECT_THAT(
    Read("object 1 gridpositions 6 object 2 path count 6\n" + DxArray(3, Stored) + DxField())
      .Grid()
      .points,
    ElementsAre(6, 1, 1));
}

TEST_F(OpenDX, SkewedGridIsStructured)
{
  const std::string cube = DxGrid({ 2, 2, 2 }) + DxArray(3, Counting(8)) + DxField();
  const Step step = Read(Replaced(cube, "delta 0 1 0", "delta 1 1 0"));
  EXPECT_EQ(KindOf(step.mesh), MeshKind::StructuredGrid);
  EXPECT_THAT(Numbers(step.positions.begin(), step.positions.begin() + 9),
    ElementsAre(0, 0, 0, 1, 0, 0, 1, 1, 0));
}

TEST_F(OpenDX, ProductWithAListedAxisIsRectilinear)
{
  const std::string product = "object 5 regulararray count 2 origin 0 0 delta 1 0\n" +
    DxArray(6, { 0, 9, 0, 4, 0, 1 }, "shape 2", 2) +
    "object 1 productarray term 5 term 6 object 7 path count 2 object 8 patharray 3 object 2 "
    "mesharray term 7 term 8\n" +
    DxArray(3, Stored) + DxField();
  const Step step = Read(product);
  EXPECT_THAT(*std::get<Rectilinear>(step.mesh).axes[1], ElementsAre(1, 4, 9));
  EXPECT_THAT(step.values[0], ElementsAre(2, 5, 1, 4, 0, 3));
  EXPECT_EQ(KindOf(Read(Replaced(product, "\n9\n", "\n2\n")).mesh), MeshKind::StructuredGrid);
}

TEST_F(OpenDX, ListedPositionsOnAGridAreStructured)
{
  const Step step = Read(DxArray(1, { 0, 0, 0, 1, 2, 0, 3, 1 }, "shape 2", 2) +
    "object 2 gridconnections 2 2\n" + DxArray(3, Counting(4)) + DxField());
  EXPECT_EQ(KindOf(step.mesh), MeshKind::StructuredGrid);
  EXPECT_THAT(step.positions, ElementsAre(0, 0, 0, 2, 0, 0, 0, 1, 0, 3, 1, 0));
  EXPECT_THAT(step.values[0], ElementsAre(0, 2, 1, 3));
}

TEST_F(OpenDX, ListedConnectionsGiveEveryCellShape)
{
  for (const auto& [type, shape] : std::map<std::string, CellShape>{ { "lines", CellShape::Line },
         { "triangles", CellShape::Triangle }, { "quads", CellShape::Quad },
         { "tetrahedra", CellShape::Tetrahedron }, { "cubes", CellShape::Hexahedron } })
  {
    const int corners = CornersOf(shape);
    const std::string file = Message(DxArray(1, Counting(24), "shape 3", 3),
      DxArray(2, Counting(corners), Message("type int shape ", corners), corners),
      "attribute \"element type\" string \"", type, "\"\n", DxArray(3, { 7 }), DxField());
    const Step step = Read(file);
    EXPECT_EQ(std::get<Unstructured>(step.mesh).shape, shape);
    EXPECT_EQ(step.connections, Counting(corners));
    EXPECT_EQ(step.arrays[0].centering, Centering::Cell);
    ExpectRefusals(file,
      { { type, "prisms", "\"prisms\"" },
        { type, type == "lines" ? "cubes" : "lines", "expected shape" } });
  }
}

TEST_F(OpenDX, PositionsAloneAreVertices)
{
  const Step step = Read(DxArray(1, { 4, 2 }) + "object 2 field component \"positions\" 1\n");
  EXPECT_EQ(std::get<Unstructured>(step.mesh).shape, CellShape::Vertex);
  EXPECT_THAT(step.positions, ElementsAre(4, 0, 0, 2, 0, 0));
  EXPECT_THAT(step.arrays, IsEmpty());
}

TEST_F(OpenDX, CellDataIsTransposedToo)
{
  const Step step = Read(DxGrid({ 3, 2, 4 }) + DxArray(3, Stored) +
    "attribute \"dep\" string \"connections\"\n" + DxField());
  EXPECT_EQ(step.arrays[0].centering, Centering::Cell);
  EXPECT_EQ(step.values[0], Transposed);
}

TEST_F(OpenDX, InvalidPositionsAreAMaskOrAList)
{
  const std::string field = DxArray(3, Stored) + DxField() + "component \"invalid positions\" 4\n";
  const Numbers hidden{ 0, 0, 1, 0, 0, 0 };
  EXPECT_THAT(Read(Grid + DxArray(4, { 0, 1, 0, 0, 0, 0 }, "type byte") +
                "attribute \"dep\" string \"positions\"\n" + field)
                .hidden,
    ElementsAre(hidden));
  const std::string listed = "attribute \"ref\" string \"positions\"\n" + field;
  EXPECT_THAT(Read(Grid + DxArray(4, { 1 }, "type int") + listed).hidden, ElementsAre(hidden));
  EXPECT_THAT(Refusal(Grid + DxArray(4, { 6 }, "type int") + listed), HasSubstr("out of range"));
}
}
