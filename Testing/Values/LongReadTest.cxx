// SPDX-License-Identifier: BSD-3-Clause
// Progress, cancelling, long text, and files that change under a read.
#include "Formats/OVF/OVFTest.h"
#include "Formats/OpenDX/OpenDXTest.h"
#include "Support/Engine.h"
#include "Values/ValueReader.h"

#include <filesystem>

namespace fieldreaders::test
{
/// Files of an eighth of the size take the same paths.
template <class Fixture>
class InEighths : public Fixture
{
public:
  InEighths()
  {
    Tuning& tuning = GetTuning();
    tuning.bytesPerThread /= 8;
    tuning.chunkBytes /= 8;
    tuning.tileBytes /= 8;
    tuning.rangeItems /= 8;
    tuning.historyBytes /= 8;
    tuning.keptBytes /= 8;
  }
  ~InEighths() override { GetTuning() = {}; }
};

class LongReadOnThreads : public InEighths<OVF>
{
public:
  static constexpr std::int64_t Count = 1 << 17;

  // Values that are kept from counting them would not be read from the file again.
  LongReadOnThreads() { GetTuning().keptBytes = 0; }

  static Strings Encodings(double value)
  {
    const std::string records = OvfGrid({ Count, 1, 1 }, 1);
    const std::string text = OvfFile(records, Repeated(Message(value, "\n"), Count));
    return { text,
      OvfFile(records, Doubles({ 123456789012345 }) + Doubles(Numbers(Count, value)), "Binary 8"),
      Gzipped(text) };
  }

  Numbers ReadWith(const std::string& file, const Progress::Listener& listener) const
  {
    // File times are coarse, and a rewrite within the same tick would look like no change.
    const std::string path = Write(Name, file);
    std::filesystem::last_write_time(
      path, std::filesystem::last_write_time(path) - std::chrono::minutes(1));
    fieldreaders::Reader reader = ReaderOf({ path });
    Job job;
    job.progress = Progress(listener);
    return ValuesOf(DataOf(reader, 0, job).cells.arrays.at(0));
  }
};

TEST_F(LongReadOnThreads, ReportsRisingProgressAndCanBeStopped)
{
  for (const std::string& file : Encodings(1.125))
  {
    Numbers fractions;
    ReadWith(file,
      [&](double fraction)
      {
        fractions.push_back(fraction);
        return true;
      });
    EXPECT_TRUE(std::is_sorted(fractions.begin(), fractions.end()));
    EXPECT_THAT(fractions,
      AllOf(testing::Not(IsEmpty()), testing::Each(AllOf(testing::Ge(0), testing::Le(1)))));
    EXPECT_THROW(ReadWith(file, [](double /*fraction*/) { return false; }), Cancelled);
  }
}

TEST_F(LongReadOnThreads, AFileRewrittenMeanwhileGivesNoMixture)
{
  const Strings before = Encodings(1.125);
  const Strings after = Encodings(2.125);
  for (std::size_t i = 0; i < before.size(); ++i)
  {
    bool isRewritten = false;
    const Numbers values = ReadWith(before[i],
      [&](double /*fraction*/)
      {
        if (!std::exchange(isRewritten, true))
        {
          Write(Name, after[i]);
        }
        return true;
      });
    EXPECT_TRUE(values == Numbers(Count, 2.125)) << i;
  }
}

TEST_F(LongReadOnThreads, AFileCutMeanwhileIsAnError)
{
  for (const std::string& file : Encodings(1.125))
  {
    const auto cut = [&](double /*fraction*/)
    {
      std::filesystem::resize_file(Path(Name), file.size() / 2);
      return true;
    };
    EXPECT_THAT(ErrorOf([&] { ReadWith(file, cut); }), HasSubstr("cut short"));
  }
}

TEST_F(LongReadOnThreads, OneValueTooManyOrTooFewIsFoundOut)
{
  const std::string text = Encodings(1.125)[0];
  EXPECT_THAT(
    Refusal(Replaced(text, "# End: Data", "9\n# End: Data")), HasSubstr("too many values"));
  EXPECT_THAT(Refusal(Gzipped(Replaced(text, "1.125\n# End: Data", "# End: Data"))),
    HasSubstr("too few values"));
}

TEST_F(LongReadOnThreads, AShortSegmentAfterLongTextIsAStep)
{
  for (const std::int64_t cells : { 1, 1250, 18750 })
  {
    EXPECT_TRUE(
      Read(Encodings(1.125)[0] + OvfFile(OvfGrid({ cells, 1, 1 }, 1), Repeated("7.5\n", cells)), 1)
        .values[0] == Numbers(cells, 7.5))
      << cells;
  }
}

using LongOpenDX = InEighths<OpenDX>;

TEST_F(LongOpenDX, ObjectsAfterLongTextAreFound)
{
  const Numbers values = Counting(50000, 100000);
  const std::string first = DxGrid({ 50000, 1, 1 }) + DxArray(3, values);
  for (const std::string& file :
    { first + DxField("\"a\""), first + DxArray(4, values) + DxField("\"a\"") + DxField("\"b\"", 4),
      first + DxArray(4, { 1 }) + DxField("\"a\"") })
  {
    EXPECT_TRUE(Read(file).values.back() == values);
    EXPECT_EQ(Read(Gzipped(file)).Names(), Read(file).Names());
  }
  EXPECT_THAT(
    Refusal(Replaced(first, "\n125001\n", "\n") + DxField()), HasSubstr("too few values"));
}

TEST_F(LongOpenDX, AGzippedApbsMapIsListedByItsHeaderAndStillReadToItsEnd)
{
  const Numbers values = Counting(50000, 100000);
  const std::string file = "# Data from APBS\n# DATA\n" + DxGrid({ 50000, 1, 1 }) +
    DxArray(3, values) + "attribute \"dep\" string \"positions\"\n" +
    DxField("\"regular positions regular connections\"");
  EXPECT_TRUE(DescribeFiles(Reader, { { Write(Name, Gzipped(file)) }, {} }, Purpose::ListSteps, {})
                .trustedSignature);
  EXPECT_TRUE(Read(Gzipped(file)).values[0] == values);
  EXPECT_THAT(
    Read(Gzipped(file + "component \"again\" 3\n")).Names(), ElementsAre("Data", "again"));
}

TEST_F(LongReadOnThreads, CommentsAndUtf16CrossChunks)
{
  const std::string text =
    OvfFile(OvfGrid({ 12500, 1, 1 }, 1), Repeated("2.5 # 1 1 1 1 1 1 1\n", 12500));
  EXPECT_TRUE(Read(text).values[0] == Numbers(12500, 2.5));
  EXPECT_TRUE(
    Read("\xFF\xFE" + Packed(Numbers(text.begin(), text.end()), ScalarType::UInt16)).values[0] ==
    Numbers(12500, 2.5));
}

TEST_F(LongReadOnThreads, NumbersInACommentLongerThanAChunkAreNoValues)
{
  const std::string comment = "#" + Repeated(" 9", 25000);
  const Step step = Read(OvfFile(OvfGrid({ 3, 1, 1 }, 1), "1\n1.#INF " + comment + "\n3\n"));
  EXPECT_THAT(step.values[0], ElementsAre(1, INFINITY, 3));
}
}
