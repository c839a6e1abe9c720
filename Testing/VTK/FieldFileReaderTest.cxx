// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/ReaderTest.h"
#include "vtkBOVReader.h"

#include <vtkCallbackCommand.h>
#include <vtkCellData.h>
#include <vtkDataArraySelection.h>
#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkInformationStringKey.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkPointData.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <sstream>
#include <thread>

namespace fieldreaders::test
{
TEST_F(Readers, ArraysKeepOrderTypeAndUnitAndTheFirstAreActive)
{
  vtkCellData* cells =
    OutputOf(Open("a.ohf",
               OvfFile(OvfGrid({ 1, 1, 1 }, 5) +
                   "# valuelabels: e f H_x H_y H_z\n# valueunits: J J A/m A/m A/m\n",
                 Floats({ 1234567, 1, 2, 3, 4, 5 }), "Binary 4")))
      ->GetCellData();
  EXPECT_THAT(NamesOf(cells), ElementsAre("e", "f", "H"));
  EXPECT_STREQ(cells->GetScalars()->GetName(), "e");
  EXPECT_THAT(ValuesOf(cells->GetVectors()), ElementsAre(3, 4, 5));
  EXPECT_EQ(cells->GetVectors()->GetDataType(), VTK_FLOAT);
  EXPECT_STREQ(cells->GetVectors()->GetInformation()->Get(vtkDataArray::UNITS_LABEL()), "A/m");
}

TEST_F(Readers, AnArrayThatIsOffIsNotRead)
{
  Write("good.txt", "1 2\n");
  Write("bad.txt", "x y\n");
  vtkFieldFileReader* reader = Open("a.fld",
    AvsHeader({ 2, 1, 1 },
      "data=float veclen=2\nlabel=a b\nvariable 1 file=bad.txt filetype=ascii\nvariable 2 "
      "file=good.txt filetype=ascii"));
  reader->UpdateInformation();
  reader->GetArraySelection()->DisableArray("a");
  EXPECT_THAT(NamesOf(OutputOf(reader)->GetPointData()), ElementsAre("b"));
  EXPECT_THAT(Messages->Errors, IsEmpty());
}

TEST_F(Readers, BadInputGivesOneErrorAndAnEmptyOutputAndThenTheNextFileIsRead)
{
  const std::string good = DxGrid({ 2, 1, 1 }) + DxArray(3, { 1, 2 }) + DxField();
  vtkFieldFileReader* reader = Open("good.dx", good);
  for (const std::string& bad :
    { Path("gone.dx"), Write("word.dx", Replaced(good, "\n2\n", "\n2x\n")),
      Write("cut.dx", good.substr(0, 60)), Write("empty.dx", "") })
  {
    EXPECT_TRUE(reader->CanReadFile(bad.c_str()));
    reader->SetFileName(bad.c_str());
    reader->Update();
    EXPECT_EQ(OutputOf(reader)->GetNumberOfPoints(), 0);
    EXPECT_THAT(reader->GetErrorMessage(), testing::StartsWith(bad));
    EXPECT_NE(reader->GetErrorCode(), 0U);
    EXPECT_THAT(std::exchange(Messages->Errors, {}), ElementsAre(HasSubstr(bad)));

    reader->SetFileName(Path("good.dx").c_str());
    EXPECT_EQ(OutputOf(reader)->GetNumberOfPoints(), 2);
    EXPECT_STREQ(reader->GetErrorMessage(), "");
  }
}

TEST_F(Readers, AnErrorInADataFileNamesTheOpenedFileToo)
{
  Write("v.raw", "abc");
  EXPECT_EQ(OutputOf(Open("a.bov", BovFile("v.raw", { 2, 2, 2 })))->GetNumberOfPoints(), 0);
  EXPECT_THAT(Messages->Errors,
    ElementsAre(AllOf(HasSubstr("a.bov"), HasSubstr("v.raw"), HasSubstr("32 bytes"))));
}

TEST_F(Readers, NoFileIsAnError)
{
  const vtkNew<vtkBOVReader> reader;
  Messages->Watch(reader);
  reader->Update();
  EXPECT_THAT(Messages->Errors, ElementsAre(HasSubstr("set FileName")));
  EXPECT_EQ(reader->GetFileName(), nullptr);
  EXPECT_FALSE(reader->CanReadFile(nullptr));
  EXPECT_EQ(vtkFieldReaderFactory::CreateReader("a.txt"), nullptr);
}

TEST_F(Readers, LackOfMemoryIsAnError)
{
  OutputOf(Open("a.dx",
    DxGrid({ 100000, 100000, 100000 }) +
      "object 3 constantarray items 1000000000000000 data follows 1\n" + DxField()));
  EXPECT_THAT(Messages->Errors,
    ElementsAre(AllOf(HasSubstr("a.dx"), HasSubstr("memory"), HasSubstr("4000000000000000"))));
}

TEST_F(Readers, AGuessWarnsOnce)
{
  vtkFieldFileReader* reader = Open("a.svf", "0 0 0 1 2 3");
  reader->Update();
  reader->UpdatePiece(0, 2, 0);
  EXPECT_THAT(Messages->Warnings, ElementsAre(HasSubstr("a.svf")));
}

TEST_F(Readers, TheGridMayChangeWithTime)
{
  vtkFieldFileReader* reader = Open("a.ovf", OvfFrame(7, "1"));
  reader->AddFileName(
    Write("b.ovf", OvfFile("# Desc: time: 3\n" + OvfGrid({ 4, 1, 1 }, 1), Written(Counting(4))))
      .c_str());
  for (const auto& [time, cells] :
    std::vector<std::pair<double, int>>{ { 1, 1 }, { 3, 4 }, { 2, 1 } })
  {
    reader->UpdateTimeStep(time);
    // An image would have to have one extent at all times.
    EXPECT_EQ(
      vtkPartitionedDataSetCollection::SafeDownCast(reader->GetOutput())->GetNumberOfCells(), cells)
      << time;
  }
  EXPECT_FALSE(
    reader->GetOutputInformation(0)->Has(vtkStreamingDemandDrivenPipeline::WHOLE_EXTENT()));
  EXPECT_EQ(
    reader->GetOutputInformation(0)->Length(vtkStreamingDemandDrivenPipeline::TIME_STEPS()), 2);
}

TEST_F(Readers, MeshesOfDifferentKindsMakeACollection)
{
  vtkFieldFileReader* reader = Open("a.ovf", OvfFrame(7, ""));
  reader->AddFileName(Write("b.svf", "0 0 0 1 2 3\n").c_str());
  reader->UpdateTimeStep(1);
  auto* collection = vtkPartitionedDataSetCollection::SafeDownCast(reader->GetOutput());
  ASSERT_NE(collection, nullptr);
  EXPECT_STREQ(collection->GetPartition(0, 0)->GetClassName(), "vtkUnstructuredGrid");
}

TEST_F(Readers, AFileReplacedByAnotherKindAfterTheInformationPassIsAnError)
{
  vtkFieldFileReader* reader = Open("a.ovf", OvfFrame(7, ""));
  reader->UpdateInformation();
  Write("a.ovf", "0 0 0 1 2 3\n");
  EXPECT_EQ(OutputOf(reader)->GetNumberOfPoints(), 0);
  EXPECT_THAT(Messages->Errors, ElementsAre(HasSubstr("reload")));
  reader->Modified();
  EXPECT_EQ(OutputOf(reader)->GetNumberOfPoints(), 1);
}

TEST_F(Readers, AbortingLeavesAnEmptyOutputAndNoError)
{
  vtkFieldFileReader* reader =
    Open("a.ovf", OvfFile(OvfGrid({ 1000000, 1, 1 }, 1), Repeated("1.25\n", 1000000)));
  reader->UpdateInformation();
  const vtkNew<vtkCallbackCommand> abort;
  abort->SetCallback(
    [](vtkObject* caller, unsigned long /*event*/, void* /*unused*/, void* fraction)
    {
      if (*static_cast<double*>(fraction) > 0)
      {
        vtkAlgorithm::SafeDownCast(caller)->SetAbortExecute(1);
      }
    });
  reader->AddObserver(vtkCommand::ProgressEvent, abort);
  EXPECT_EQ(OutputOf(reader)->GetNumberOfPoints(), 0);
  EXPECT_THAT(Messages->Errors, IsEmpty());

  reader->RemoveObserver(abort);
  reader->SetAbortExecute(0);
  reader->Modified();
  EXPECT_EQ(OutputOf(reader)->GetNumberOfCells(), 1000000);
}

TEST_F(Readers, TwoRunAtOnce)
{
  const auto readOften = [](vtkFieldFileReader* reader)
  {
    const Numbers first = ValuesOf(OutputOf(reader)->GetPointData()->GetArray(0));
    ASSERT_FALSE(first.empty());
    for (int i = 0; i < 10; ++i)
    {
      reader->Modified();
      EXPECT_TRUE(ValuesOf(OutputOf(reader)->GetPointData()->GetArray(0)) == first);
    }
  };
  std::thread other(readOften, OpenPath(FIELDREADERS_DATA "dx/potential.dx.gz"));
  readOften(OpenPath(FIELDREADERS_DATA "dx/tetrahedra.dx"));
  other.join();
}

TEST_F(Readers, PrintTheirSettings)
{
  for (const auto& [name, setting] :
    std::map<std::string, std::string>{ { "a.ovf", "WholeRun" }, { "a.bov", "a.bov" },
      { "a.dx.gz", "JoinPieces" }, { "a.fld.series", "ByteOrder" }, { "a.PQR", "ErrorMessage" } })
  {
    std::ostringstream text;
    OpenPath(name)->Print(text);
    EXPECT_THAT(text.str(), HasSubstr(setting));
  }
}
}
