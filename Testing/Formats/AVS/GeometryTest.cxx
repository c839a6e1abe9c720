// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/AVSTest.h"

namespace fieldreaders::test
{
TEST_F(AVS, ExtentsComeFromTheBlockThenTheHeaderThenTheIndices)
{
  const std::string stated = Replaced(Native, "dim1=3", "dim1=3\nmin_ext=10\nmax_ext=30");
  EXPECT_EQ(Read(stated + Floats({ 2, 8 })).Grid().spacing[0], 3);
  EXPECT_EQ(Read(stated + Floats({ 0, 0 })).Grid().spacing[0], 10);
  EXPECT_EQ(Read(stated + "\n").Grid().origin[0], 10);
  EXPECT_THAT(Read(Native).Grid().spacing, ElementsAre(1, 1, 1));
}

TEST_F(AVS, DescendingExtentsFlipTheValues)
{
  const Step step = Read(Native + Floats({ 8, 2 }));
  EXPECT_EQ(step.Grid().origin[0], 2);
  EXPECT_THAT(step.values[0], ElementsAre(3, 2, 1));
}

TEST_F(AVS, ASliceRunsAlongTheCoordinatesThatHaveALength)
{
  const Step step =
    Read("ndim=2 dim1=3 dim2=2 nspace=3 data=byte\nmin_ext=5,0,0\nmax_ext=5,4,7\n\f\fabcdef");
  EXPECT_THAT(step.Grid().points, ElementsAre(1, 3, 2));
  EXPECT_THAT(step.Grid().origin, ElementsAre(5, 0, 0));
  EXPECT_THAT(step.Grid().spacing, ElementsAre(1, 2, 7));
}

TEST_F(AVS, RectilinearAxesRiseAndMayRepeatAValue)
{
  const std::string values = "ndim=2 dim1=3 dim2=2 field=rectilinear data=short_le\n\f\f" +
    Packed(Counting(6), ScalarType::Int16);
  const Step step = Read(values + Floats({ 0, 1, 1, 9, 4 }));
  const auto& axes = std::get<Rectilinear>(step.mesh).axes;
  EXPECT_THAT(*axes[0], ElementsAre(0, 1, 1));
  EXPECT_THAT(*axes[1], ElementsAre(4, 9));
  EXPECT_THAT(step.values[0], ElementsAre(3, 4, 5, 0, 1, 2));
  EXPECT_THAT(Refusal(values + Floats({ 0, 2, 1, 9, 4 })), HasSubstr("monotonic"));
}

TEST_F(AVS, IrregularCoordinatesComeOneAxisAfterAnother)
{
  const std::string file = "ndim=2 dim1=2 dim2=2 field=irregular data=float_le\n\f\f" +
    Floats(Counting(4)) + Floats({ 0, 1, 0, 2, 0, 0, 3, 3 });
  const Step step = Read(file);
  EXPECT_EQ(KindOf(step.mesh), MeshKind::UnstructuredGrid);
  EXPECT_THAT(step.positions, ElementsAre(0, 0, 0, 1, 0, 0, 0, 3, 0, 2, 3, 0));
  Choose({ { "IrregularAs", "Structured grid" } });
  EXPECT_EQ(KindOf(Read(file).mesh), MeshKind::StructuredGrid);
}

TEST_F(AVS, OneIndexInSpaceIsScatteredPoints)
{
  const Step step =
    Read(Row("nspace=2 field=irregular data=float_le") + "\f\f" + Floats(Counting(9)));
  EXPECT_EQ(std::get<Unstructured>(step.mesh).shape, CellShape::Vertex);
}

TEST_F(AVS, SeveralFilesAreStepsOfTheirOwnKind)
{
  for (const auto& [field, kind] :
    std::map<std::string, MeshKind>{ { "uniform", MeshKind::Image },
      { "rectilinear", MeshKind::RectilinearGrid }, { "irregular", MeshKind::UnstructuredGrid } })
  {
    const std::string header = Row("data=float_le field=" + field) + "\f\f";
    Timeline run = Opened(Reader,
      { Write("a.fld", header + Floats(Counting(6))),
        Write("b.fld", header + Floats({ 1, 2, 3, 3, 4, 5 })) });
    EXPECT_EQ(run.GetMetadata().kind, kind);
    EXPECT_TRUE(run.GetMetadata().isSteady);
    EXPECT_EQ(ReadStep(run, 1).values[0], Three);
  }
}
}
