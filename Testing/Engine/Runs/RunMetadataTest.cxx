// SPDX-License-Identifier: BSD-3-Clause
// The steps that headers promise are those that counting finds, whatever the files' sizes.
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
/// Step n is at the time 10 + n, and all its values are n.
class ListingSteps : public EngineTest
{
public:
  struct Plan
  {
    int first = 0;
    int steps = 1;
    int samples = 1;
    std::string name = "f";
    bool isText = true;
    /// As a writer does that puts one frame in a file.
    bool isSigned = false;
  };

  static std::string Ovf(const Plan& plan)
  {
    std::string file;
    for (int step = plan.first; step < plan.first + plan.steps; ++step)
    {
      const Numbers values(plan.samples, step);
      file += OvfFile(Message("# Title: ", plan.name,
                        "\n# Desc: Total simulation time: ", plan.isSigned ? " " : "", 10 + step,
                        " s\n", OvfGrid({ plan.samples, 1, 1 }, 1)),
        plan.isText ? Written(values) : Floats({ 1234567 }) + Floats(values),
        plan.isText ? "Text" : "Binary 4");
    }
    return file;
  }

  static std::string Dx(const Plan& plan)
  {
    std::string file = plan.isSigned ? Message("# Data from FieldReaders\n# Name: ", plan.name,
                                         "\n# Time: ", 10 + plan.first, "\n")
                                     : "";
    file += DxGrid({ plan.samples, 1, 1 });
    std::string series = "object \"s\" series\n";
    for (int i = 0; i < plan.steps; ++i)
    {
      const Numbers values(plan.samples, plan.first + i);
      const std::string id =
        Message('"', Repeated("+", i), "regular positions regular connections\"");
      file += plan.isText ? DxArray(3 + i, values)
                          : Message("object ", 3 + i, " array items ", plan.samples,
                              " binary data follows\n", Floats(values));
      file += DxField(id, 3 + i);
      series += Message("member ", i, " position ", 10 + plan.first + i, " value ", id, "\n");
    }
    return plan.isSigned && plan.steps == 1 ? file : file + series;
  }

  std::string Avs(const Plan& plan) const
  {
    std::string lines = Message("data=float_le\nnstep=", plan.steps, "\nlabel=", plan.name, "\n");
    for (int step = plan.first; step < plan.first + plan.steps; ++step)
    {
      const Numbers values(plan.samples, step);
      Write(Message("v", step), plan.isText ? Written(values) : Floats(values));
      lines += Message("time value=", 10 + step, "\nvariable 1 file=v", step,
        plan.isText ? " filetype=ascii" : " filetype=binary", "\nEOT\n");
    }
    return AvsHeader({ plan.samples, 1, 1 }, lines);
  }

  std::string FileOf(const std::string& extension, const Plan& plan) const
  {
    if (extension == "bov")
    {
      Write(Message("v", plan.first), Floats(Numbers(plan.samples, plan.first)));
      return BovFile(Message("v", plan.first), { plan.samples, 1, 1 },
        Message("TIME: ", 10 + plan.first, "\nVARIABLE: ", plan.name,
          plan.isText ? "\nCENTERING: zonal" : ""));
    }
    if (extension == "pqr")
    {
      return Repeated(Message("ATOM 1 N ALA 1 0 0 0 ", plan.first, " 1\n"), plan.samples / 8 + 1);
    }
    if (extension == "fld")
    {
      return Avs(plan);
    }
    return extension == "ovf" ? Ovf(plan) : Dx(plan);
  }

  static std::string Told(const RunMetadata& metadata)
  {
    std::string text =
      Message(Written(metadata.times, " "), "kind ", static_cast<int>(metadata.kind),
        metadata.isSteady ? " steady " : " changing ", metadata.sampleCounts[0]);
    for (const AvailableArray& array : metadata.arrays)
    {
      text += Message(", ", array.name, ' ', NameOf(array.type), ' ', array.width, ' ',
        static_cast<int>(array.centering));
    }
    return text;
  }

  static void ExpectSteps(Reader& reader, std::size_t count)
  {
    ASSERT_EQ(reader.StepCount(), count);
    for (std::size_t step = 0; step < count; ++step)
    {
      const DataSet data = DataOf(reader, step);
      const DataArray values = FindArray(data,
        [&](const DataArray& array)
        { return data.kind == MeshKind::Image || array.name == "Charge"; })
                                 .value()
                                 .array;
      EXPECT_EQ(values.At(values.count - 1), step);
    }
  }
};

TEST_F(ListingSteps, QuicklyEqualsThoroughlyOnThreads)
{
  const SmallThresholds thresholds;
  for (int seed = 0; seed < 50; ++seed)
  {
    Dice dice(seed);
    const std::string extension = std::array{ "ovf", "dx", "fld", "bov", "pqr" }[seed % 5];
    SCOPED_TRACE(Message(extension, ", seed ", seed));
    const bool gridChanges = dice.Flip();
    Plan plan;
    Strings paths(dice.Between(2, 4));
    for (std::string& path : paths)
    {
      plan.steps = seed % 5 < 3 ? dice.OneOf({ 1, 1, 2, 3 }) : 1;
      plan.samples =
        gridChanges || plan.first == 0 ? dice.OneOf({ 2, 90, 700, 2500 }) : plan.samples;
      plan.name = dice.OneOf({ "f", "f", "g" });
      plan.isText = dice.Flip();
      plan.isSigned = plan.steps == 1 && dice.Flip();
      const std::string file = FileOf(extension, plan);
      path = Write(Message(seed, "-", plan.first, ".", extension),
        seed % 5 < 2 && dice.Flip() ? Gzipped(file) : file);
      plan.first += plan.steps;
    }
    Reader quick = ReaderOf(paths);
    Reader thorough = ReaderOf(paths);
    thorough.CountAllSteps();
    EXPECT_EQ(Told(quick.GetMetadata()), Told(thorough.GetMetadata()));
    EXPECT_EQ(quick.GetMetadata().times, Counting(plan.first, extension == "pqr" ? 0 : 10));
    ExpectSteps(quick, plan.first);
  }
}

TEST_F(ListingSteps, ThreeMapsKeepTheirTimesAtAnySize)
{
  for (const int samples : { 10, 7000, 300000 })
  {
    const Strings paths{ Write("a.dx", Dx({ 0, 1, samples })), Write("b.dx", Dx({ 1, 1, samples })),
      Write("c.dx", Dx({ 2, 1, samples })) };
    EXPECT_EQ(ReaderOf(paths).GetMetadata().times, Counting(3, 10)) << samples;
  }
}

TEST_F(ListingSteps, AFileAloneIsCountedWhateverItsSignature)
{
  const std::string file =
    Ovf({ 0, 1, 400000, "f", false, true }) + Ovf({ 1, 2, 2, "f", true, true });
  Reader reader = ReaderOf({ Write("a.ovf.gz", Gzipped(file)) });
  ExpectSteps(reader, 3);
}

TEST_F(ListingSteps, ASignatureThatProvesWrongCostsNoStep)
{
  for (const std::string extension : { "ovf", "dx" })
  {
    Reader reader =
      ReaderOf({ Write("a." + extension, FileOf(extension, { 0, 1, 50, "f", true, true })),
        Write("b." + extension, Gzipped(FileOf(extension, { 1, 2, 50, "f", true, true }))) });
    ASSERT_EQ(reader.StepCount(), 2U) << "only the headers are read";
    EXPECT_THAT(ErrorOf([&] { DataOf(reader, 1); }), HasSubstr("found 2 steps"));
    EXPECT_EQ(reader.GetMetadata().times, Counting(3, 10));
    ExpectSteps(reader, 3);
  }
}

TEST_F(ListingSteps, AWrongChecksumIsRefusedWhereverTheValuesLie)
{
  const SmallThresholds thresholds;
  const std::string afterEnd =
    DxGrid({ 2, 1, 1 }) + "object 3 array items 2 text data 0\n" + DxField() + "end\n1 2\n";
  for (const auto& [name, file] : Settings{ { "a.dx", afterEnd + Written(Counting(200000)) },
         { "b.dx", Dx({ 0, 1, 9000, "f", true, true }) },
         { "c.ovf", Ovf({ 0, 1, 9000, "f", false, true }) } })
  {
    std::string packed = Gzipped(file);
    const std::string good = Write("good-" + name, packed);
    packed[packed.size() - 6] ^= 1;
    const std::string bad = Write(name, packed);
    Reader list = ReaderOf({ good, bad });
    EXPECT_EQ(ErrorOf([&] { DataOf(list, 0); }), "no error");
    EXPECT_THAT(ErrorOf([&] { DataOf(list, 1); }), HasSubstr("checksum"));
    EXPECT_THAT(ErrorOf([&] { DataOf(bad); }), HasSubstr("checksum"));
  }
}
}
