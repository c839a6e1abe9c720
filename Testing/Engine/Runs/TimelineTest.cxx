// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/BOVTest.h"
#include "Formats/OVF/OVFTest.h"

#include <atomic>
#include <filesystem>

namespace fieldreaders::test
{
using Playing = OVF;
using SeriesFiles = BOV;

TEST_F(Playing, ADamagedFrameFailsAloneWhenItIsShown)
{
  const std::string good = OvfFrame(8, "2");
  Timeline run = Opened(Reader,
    { Write("a", OvfFrame(7, "1")), Write("b", good.substr(0, good.size() / 2)), Path("gone"),
      Write("d", OvfFrame(9, "4")) });
  EXPECT_THAT(run.GetMetadata().times, ElementsAre(1, 2, 3, 4));
  EXPECT_THAT(
    ErrorOf([&] { ReadStep(run, 1); }), AllOf(HasSubstr(Path("b")), HasSubstr("cut short")));
  EXPECT_THAT(ErrorOf([&] { ReadStep(run, 2); }), HasSubstr("not found"));
  EXPECT_THAT(ReadStep(run, 3).values[0], ElementsAre(9));
  Write("b", good);
  EXPECT_THAT(ReadStep(run, 1).values[0], ElementsAre(8));
}

TEST_F(Playing, AFileThatChangedSinceOpeningGivesItsNewContentsOrAnError)
{
  Timeline run = Opened(Reader, { Write("a", OvfFrame(7, "1") + OvfFrame(8, "2")) });
  Write("a", OvfFrame(70, "1", "longer"));
  EXPECT_THAT(ReadStep(run, 0).values[0], ElementsAre(70));
  EXPECT_THAT(ErrorOf([&] { ReadStep(run, 1); }), HasSubstr(Path("a")));
  std::filesystem::remove(Path("a"));
  EXPECT_THAT(ErrorOf([&] { ReadStep(run, 0); }), HasSubstr("not found"));
}

class CountingOVF : public ovf::OVFFormat
{
public:
  using ovf::OVFFormat::OVFFormat;

  std::vector<Frame> Describe(Input& input, Context& context) const override
  {
    ++this->Described;
    return ovf::OVFFormat::Describe(input, context);
  }

  mutable std::atomic<int> Described = 0;
};

TEST_F(Playing, AHeaderIsParsedAgainOnlyIfItsFileHasChanged)
{
  const auto format = std::make_shared<CountingOVF>(Reader.GetOptions());
  Timeline run(format, Strings{ Write("a", OvfFrame(7, "1")), Write("b", OvfFrame(8, "2")) }, {});
  EXPECT_THAT(ReadStep(run, 1).values[0], ElementsAre(8));
  EXPECT_THAT(ReadStep(run, 0).values[0], ElementsAre(7));
  EXPECT_EQ(format->Described, 2);
  Write("b", OvfFrame(80, "2", "longer"));
  EXPECT_THAT(ReadStep(run, 1).values[0], ElementsAre(80));
  EXPECT_EQ(format->Described, 3);
}

TEST_F(Playing, TheMetadataCoversAllSteps)
{
  const Strings grids{ Write("a", OvfFrame(7, "")),
    Write("b", OvfFile(TwoCells, Floats({ 1234567 }) + Floats(Six), "Binary 4")) };
  const RunMetadata metadata = Opened(Reader, grids).GetMetadata();
  EXPECT_THAT(metadata.sampleCounts, ElementsAre(2, 1, 1));
  EXPECT_FALSE(metadata.isSteady);
  EXPECT_THAT(metadata.arrays,
    ElementsAre(testing::Field(&ArrayInfo::name, "f"), testing::Field(&ArrayInfo::name, "Field")));
  EXPECT_EQ(Opened(Reader, { grids[0], Write("c", "0 0 0 1 2 3\n") }).GetMetadata().kind,
    MeshKind::Collection);
}

#ifdef __linux__
TEST_F(Playing, HoldsNoFileOpen)
{
  const auto openFiles = []
  { return std::distance(std::filesystem::directory_iterator("/proc/self/fd"), {}); };
  const auto before = openFiles();
  Strings paths;
  for (int i = 0; i < 50; ++i)
  {
    paths.push_back(Write(Message(i), OvfFrame(i, "")));
  }
  Timeline run = Opened(Reader, paths);
  for (int i = 0; i < 50; ++i)
  {
    EXPECT_THAT(ReadStep(run, i).values[0], ElementsAre(i));
  }
  EXPECT_EQ(openFiles(), before);
}
#endif

TEST_F(SeriesFiles, GiveNamesAndTimes)
{
  Write("a.bov", Plain + "TIME: 9");
  Write("b.bov", BovFile("v.raw", { 2, 1, 1 }));
  Name = "run.bov.series";
  const std::string list =
    R"({ "file-series-version": "1.0", "files": [ { "name": "a.bov", "time": 0.5 }, { "name": "b.bov", "time": 4 } ] })";
  EXPECT_THAT(Read(list).times, ElementsAre(0.5, 4));
  EXPECT_EQ(Read(list, 1).values[0], Counting(2));
  ExpectRefusals(list,
    { { "] }", "", "not JSON" }, { "\"files\"", "\"other\"", "\"files\"" },
      { "0.5", "\"soon\"", "entry 1" }, { "0.5", "1e999", "out of range" },
      { "0.5", "\n\nsoon", "line 3" }, { "0.5", std::string(5000, '['), "endless brackets" },
      { "\"b.bov\"", "2", "entry 2" }, { "a.bov", "gone.bov", "not found" } });
}

TEST_F(SeriesFiles, MayBeAsLooseAsParaViewAllows)
{
  Write("a.bov", Plain + "TIME: 3");
  Write("b.bov", Plain + "TIME: 9");
  Name = "run.bov.series";
  EXPECT_THAT(Read(R"({ "files": [ "a.bov", "b.bov", ] } and so on)").times, ElementsAre(3, 9));
  EXPECT_THAT(Read("\xEF\xBB\xBF{\xC2\xA0/* two */ \"files\": [ \"a.bov\", \"b.bov\" ] }").times,
    ElementsAre(3, 9));
  EXPECT_THAT(
    Read(R"({ "files": [ { "name": "a.bov", "time": 00.5 }, { "name": "b.bov", "time": 1., } ] })")
      .times,
    ElementsAre(0.5, 1));
}
}
