// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/AVSTest.h"

namespace fieldreaders::test
{
TEST_F(AVS, TheLengthOfTheDataTellsHowWideLongIs)
{
  const Numbers values = Counting(24, 1000);
  const std::string header = AvsHeader({ 4, 3, 2 }, "data=long");
  for (const ScalarType type : { ScalarType::Int32, ScalarType::Int64 })
  {
    for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
    {
      const std::string bytes = Packed(values, type, order);
      Write("v.raw", bytes);
      Write("v.unf", FortranRecord(bytes, order));
      for (const std::string& body :
        Strings{ "\f\f" + bytes, "\f\f" + bytes + Floats({ 0, 3, 0, 2, 0, 1 }, order),
          "variable 1 file=v.raw filetype=binary\n",
          "variable 1 file=v.unf filetype=unformatted\n" })
      {
        const Step step = Read(header + body);
        EXPECT_EQ(step.values[0], values);
        EXPECT_EQ(step.arrays[0].type, type);
      }
      EXPECT_THAT(Refusal(header + "\f\f" + bytes.substr(3)), HasSubstr("4 or 8 bytes"));
    }
  }
  EXPECT_THAT(Read(Row("data=long") + "\f\f1 2 5000000000\n").values[0], ElementsAre(1, 2, 5e9));
}

TEST_F(AVS, TheLastOfFourIndicesIsTheStep)
{
  const std::string header = "ndim=4 dim1=2 dim2=1 dim3=2 dim4=3 data=xdr_float\n";
  const auto big = [](const Numbers& numbers) { return Floats(numbers, ByteOrder::Big); };
  const std::string native = "\f\f" + big(Counting(12));
  Write("v.txt", Written(Counting(12)));
  for (const auto& [body, times] : std::map<std::string, Numbers>{ { native, { 0, 1, 2 } },
         { native + big({ 0, 1, 0, 0, 0, 1, 10, 20 }), { 10, 15, 20 } },
         { "field=rectilinear" + native + big({ 0, 1, 0, 0, 1, 1, 2, 7 }), { 1, 2, 7 } },
         { "min_ext=0 0 0 2 max_ext=1 0 1 3\nvariable 1 file=v.txt\n", { 2, 2.5, 3 } } })
  {
    const Step last = Read(header + body, 2);
    EXPECT_EQ(last.values[0], Counting(4, 8));
    EXPECT_EQ(last.times, times);
    EXPECT_THAT(SampleCounts(last.mesh, Centering::Point), ElementsAre(2, 1, 2));
  }
  const Step moved = Read(header + "field=irregular nspace=1" + native + big(Counting(12, 50)), 1);
  EXPECT_THAT(moved.positions, ElementsAre(54, 0, 0, 55, 0, 0, 56, 0, 0, 57, 0, 0));
  EXPECT_THAT(Refusal(header + native.substr(0, 40)), HasSubstr("too short"));
}

TEST_F(AVS, TwoComponentsMakeAVectorInAPlane)
{
  const std::string rest = " veclen=2 data=float_le label=u v\n\f\f" + Floats(Counting(8));
  const Step plane = Read("ndim=2 dim1=2 dim2=2" + rest);
  EXPECT_THAT(plane.Names(), ElementsAre("u", "v", "uv"));
  EXPECT_THAT(plane.values.at(2), ElementsAre(0, 1, 0, 2, 3, 0, 4, 5, 0, 6, 7, 0));
  EXPECT_THAT(Read("ndim=3 dim1=1 dim2=2 dim3=2" + rest).Names(), ElementsAre("u", "v"));
}

TEST_F(AVS, ALabelMayHoldAUnitAndNumberedStatesAreNoVector)
{
  const auto labelled = [&](const std::string& labels)
  { return Read(Row("veclen=3 data=float_le\nlabel=" + labels) + "\f\f" + Floats(Counting(9))); };
  const Step bands = labelled("Gamma[eV] n[cm^-3]_real a[2]");
  EXPECT_THAT(bands.Names(), ElementsAre("Gamma[eV]", "n[cm^-3]_real", "a[2]"));
  EXPECT_THAT((Strings{ bands.arrays[0].unit, bands.arrays[1].unit, bands.arrays[2].unit }),
    ElementsAre("eV", "cm^-3", ""));
  for (const char* states :
    { "Psi^2_1 Psi^2_2 Psi^2_3", "psi_1 psi_2 psi_3", "E_1[eV] E_2[eV] E_3[eV]" })
  {
    EXPECT_EQ(labelled(states).arrays.size(), 3) << states;
  }
  EXPECT_EQ(labelled("a1[m/s^2] a2[m/s^2] a3[m/s^2]").Names().back(), "a[m/s^2]");
}
}
