// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/ReaderTest.h"
#include "vtkOVFReader.h"

#include <vtkCellData.h>
#include <vtkDataArraySelection.h>
#include <vtkPointData.h>
#include <vtkStringArray.h>

namespace fieldreaders::test
{
class OVFReader : public Readers
{
public:
  const std::string Magnet = OvfFile(
    "# meshunit: m\n# Desc: Iteration: 4\n" + OvfGrid({ 3, 1, 1 }), "0 8e5 0\n0 0 0\n-3 0 -3\n");
};

TEST_F(OVFReader, AMagnetizationComesInNanometersWithItsWheelAndShape)
{
  vtkDataSet* data = OutputOf(Open("a.omf", Magnet));
  EXPECT_THAT(BoundsOf(data), ElementsAre(0, 3e9, 0, 1e9, 0, 1e9));
  EXPECT_THAT(NamesOf(data->GetCellData()),
    testing::UnorderedElementsAre("Magnetization", "Color wheel", "vtkGhostType"));
  EXPECT_THAT(ValuesOf(data->GetCellData()->GetArray("vtkGhostType")),
    ElementsAre(0, vtkDataSetAttributes::HIDDENCELL, 0));
  EXPECT_EQ(
    vtkStringArray::SafeDownCast(data->GetFieldData()->GetAbstractArray("meshunit"))->GetValue(0),
    "nm");
  EXPECT_THAT(ValuesOf(data->GetFieldData()->GetArray("Iteration")), ElementsAre(4));
}

TEST_F(OVFReader, OtherFieldsAreLeftAsTheyAre)
{
  EXPECT_THAT(NamesOf(OutputOf(Open("a.ohf", Magnet))->GetCellData()), ElementsAre("H"));
}

TEST_F(OVFReader, DerivedArraysNeedNotShowTheirSource)
{
  auto* reader = Open<vtkOVFReader>("a.omf", Magnet);
  reader->HideEmptyCellsOff();
  reader->UpdateInformation();
  reader->GetArraySelection()->EnableAllArrays();
  reader->GetArraySelection()->DisableArray("Magnetization");
  vtkCellData* cells = OutputOf(reader)->GetCellData();
  EXPECT_THAT(NamesOf(cells), ElementsAre("Color wheel", "m", "In-plane angle", "Polar angle"));
  EXPECT_THAT(ValuesOf(cells->GetArray("m")),
    Pointwise(DoubleNear(1e-6), Numbers{ 0, 1, 0, 0, 0, 0, -std::sqrt(0.5), 0, -std::sqrt(0.5) }));
  EXPECT_THAT(ValuesOf(cells->GetArray("In-plane angle")),
    ElementsAre(DoubleNear(90, 1e-4), testing::_, DoubleNear(180, 1e-4)));
  EXPECT_THAT(ValuesOf(cells->GetArray("Polar angle")),
    ElementsAre(DoubleNear(90, 1e-4), testing::_, DoubleNear(135, 1e-4)));
}

TEST_F(OVFReader, ValuesAtPointsHideEmptyPoints)
{
  auto* reader = Open<vtkOVFReader>("a.omf", Magnet);
  reader->SetValuesAt(vtkOVFReader::AT_POINTS);
  reader->SetLengthUnit(vtkOVFReader::AS_IN_FILE);
  EXPECT_THAT(BoundsOf(OutputOf(reader)), ElementsAre(0.5, 2.5, 0.5, 0.5, 0.5, 0.5));
  EXPECT_THAT(ValuesOf(OutputOf(reader)->GetPointData()->GetArray("vtkGhostType")),
    ElementsAre(0, vtkDataSetAttributes::HIDDENPOINT, 0));
}

TEST_F(OVFReader, VoxelsShareTheirCorners)
{
  auto* reader = Open<vtkOVFReader>("a.ohf",
    OvfFile("# pointcount: 2\n# xstepsize: 2\n# ystepsize: 4\n# zstepsize: 6\n",
      "1 2 3 1 0 0\n3 2 3 0 1 0\n"));
  reader->SetIrregularAs(vtkOVFReader::VOXELS);
  vtkDataSet* data = OutputOf(reader);
  EXPECT_THAT(BoundsOf(data), ElementsAre(0, 4, 0, 4, 0, 6));
  EXPECT_EQ(data->GetNumberOfPoints(), 12);
  EXPECT_THAT(ValuesOf(data->GetCellData()->GetVectors()), ElementsAre(1, 0, 0, 0, 1, 0));
}

TEST_F(OVFReader, ASiblingFollowsTime)
{
  Write("E000000.ovf", OvfFrame(8, "2", "E"));
  Write("E000001.ovf", OvfFile("# Desc: time: 3\n" + OvfGrid({ 2, 1, 1 }, 1), "1 2\n"));
  Write("f000001.ovf", OvfFrame(0, "2"));
  Write("f000002.ovf", OvfFrame(0, "3"));
  auto* reader = Open<vtkOVFReader>("f000000.ovf", OvfFrame(0, "1"));
  reader->WholeRunOn();
  reader->UpdateInformation();
  ASSERT_TRUE(reader->GetArraySelection()->ArrayExists("E"));
  EXPECT_FALSE(reader->GetArraySelection()->ArrayIsEnabled("E"));
  reader->GetArraySelection()->EnableArray("E");
  for (const auto& [time, values] : std::map<double, Numbers>{ { 1, {} }, { 2, { 8 } }, { 3, {} } })
  {
    reader->UpdateTimeStep(time);
    EXPECT_EQ(
      ValuesOf(vtkDataSet::SafeDownCast(reader->GetOutput())->GetCellData()->GetArray("E")), values)
      << time;
  }
  EXPECT_THAT(Messages->Warnings, ElementsAre(HasSubstr("its mesh is not")));
}

TEST_F(OVFReader, ASpinTakesItsShapeFromItsMagnetization)
{
  const auto frame = [](const std::string& title, const std::string& values) {
    return OvfFile("# Title: Oxs_TimeDriver::" + title + "\n" + OvfGrid({ 2, 1, 1 }), values);
  };
  Write("a-Oxs_TimeDriver-Magnetization-00-0000001.omf", frame("Magnetization", "8 0 0\n0 0 0\n"));
  auto* reader =
    Open<vtkOVFReader>("a-Oxs_TimeDriver-Spin-00-0000001.omf", frame("Spin", "1 0 0\n1 0 0\n"));
  reader->WholeRunOn();
  EXPECT_FALSE(OutputOf(reader)->HasAnyBlankCells());
  reader->GetArraySelection()->EnableAllArrays();
  EXPECT_THAT(ValuesOf(OutputOf(reader)->GetCellGhostArray()),
    ElementsAre(0, vtkDataSetAttributes::HIDDENCELL));
}

TEST_F(OVFReader, ASiblingThatIsOpenedItselfIsSwitchedOn)
{
  const std::string sibling = Write("E000000.ovf", OvfFrame(8, "1", "E"));
  auto* reader = Open<vtkOVFReader>("f000000.ovf", OvfFrame(0, "1"));
  reader->WholeRunOn();
  EXPECT_THAT(NamesOf(OutputOf(reader)->GetCellData()), ElementsAre("f"));
  reader->SetFileName(sibling.c_str());
  EXPECT_THAT(ValuesOf(OutputOf(reader)->GetCellData()->GetArray("E")), ElementsAre(8));
}
}
