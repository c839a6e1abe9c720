// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/AVSTest.h"

namespace fieldreaders::test
{
TEST_F(AVS, IsRecognizedByContent)
{
  EXPECT_TRUE(Recognizes(Native));
  EXPECT_TRUE(Recognizes(Replaced(Native, "# AVS\n", "")));
  EXPECT_FALSE(Recognizes("   4   8   8   1  0.0E+00  0 X Y U P\n"));
  EXPECT_THAT(Refusal("   4   8   8   1\n"), HasSubstr("not an AVS field"));
}

TEST_F(AVS, ReadsEveryWayToWriteTheHeader)
{
  for (const char* header :
    { "# AVS \x83\x65\n  NDIM = 1 # axes\n\nDIM 1 = 0000003\nData=FLOAT_LE\n",
      "ndim=1, dim1=3, data=\"float_le\"",
      "ndim=1\nkv=100\ncoord1[0]=1.5\nfree "
      "text\ndim1=3\nmin_val=9\nnki_compression=0\ndata=le_real\n" })
  {
    EXPECT_EQ(Read(Message(header, "\f\f", Floats(Three))).values[0], Three) << header;
  }
}

TEST_F(AVS, KeepsTypesAndObeysTheirByteOrder)
{
  using T = ScalarType;
  Choose({ { "ByteOrder", "Little endian" } });
  for (const auto& [word, type, order] : std::vector<std::tuple<std::string, T, ByteOrder>>{
         { "byte", T::UInt8, ByteOrder::Little }, { "xdr_short", T::Int16, ByteOrder::Big },
         { "short_le", T::Int16, ByteOrder::Little }, { "xdr_integer", T::Int32, ByteOrder::Big },
         { "int", T::Int32, ByteOrder::Little }, { "float_sun", T::Float32, ByteOrder::Big },
         { "xdr_real", T::Float32, ByteOrder::Big }, { "double_be", T::Float64, ByteOrder::Big } })
  {
    const Step step = Read(Row("data=" + word) + "\f\f" + Packed(Three, type, order));
    EXPECT_EQ(step.arrays[0].type, type) << word;
    EXPECT_EQ(step.values[0], Three) << word;
  }
}

TEST_F(AVS, GuessesByteOrderFromTheData)
{
  Numbers wave;
  for (int i = 0; i < 200; ++i)
  {
    wave.push_back(std::round(900 * std::sin(i / 9.0)));
  }
  for (const auto& [word, type] : std::map<std::string, ScalarType>{ { "short", ScalarType::Int16 },
         { "integer", ScalarType::Int32 }, { "float", ScalarType::Float32 },
         { "double", ScalarType::Float64 } })
  {
    for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
    {
      const Step step =
        Read(Message("ndim=1 dim1=200 data=", word, "\f\f", Packed(wave, type, order)));
      EXPECT_EQ(step.values[0], wave) << word;
      EXPECT_THAT(step.warnings, IsEmpty());
    }
  }
}

TEST_F(AVS, TheUsersByteOrderBeatsTheGuess)
{
  Choose({ { "ByteOrder", "Big endian" } });
  EXPECT_THAT(Read(Row("data=short") + "\f\f" + Packed(Three, ScalarType::Int16)).values[0],
    ElementsAre(256, 512, 768));
}

TEST_F(AVS, NativeBodyMayBeText)
{
  const Step step = Read(Row("data=float") + "\f\f1 2\n3\n10 14\n");
  EXPECT_EQ(step.values[0], Three);
  EXPECT_EQ(step.Grid().spacing[0], 2);
}

TEST_F(AVS, LabelsNameScalarsAndVectors)
{
  for (const auto& [labels, width, names] : std::vector<std::tuple<std::string, int, Strings>>{
         { "", 4, { "data" } }, { "label=p, q", 3, { "p", "q", "data_3" } },
         { "label=band edge\nlabel=Gamma[eV]", 2, { "band edge", "Gamma[eV]" } },
         { "label=a a a", 3, { "a", "a_2", "a_3" } },
         { "label=rho x-velocity y-velocity z-velocity", 4, { "rho", "velocity" } },
         { "label=B_x B_y B_z ux uy uz", 6, { "B", "u" } }, { "label=U V W", 3, { "UVW" } },
         { "label=a\xFF", 1, { "a_" } }, { "", 0, {} } })
  {
    EXPECT_EQ(
      Read(Row(Message("data=byte veclen=", width, "\n", labels)) + "\f\f" + Repeated("abc", width))
        .Names(),
      names)
      << labels;
  }
}

TEST_F(AVS, ComponentsAreAdjacentAndCarryUnits)
{
  const Step step =
    Read(Row("data=float_le veclen=2\nlabel=p T\nunit=Pa K") + "\f\f" + Floats(Counting(6)));
  EXPECT_THAT(step.values, ElementsAre(Numbers{ 0, 2, 4 }, Numbers{ 1, 3, 5 }));
  EXPECT_EQ(step.arrays[1].unit, "K");
}

TEST_F(AVS, RefusesBadHeaders)
{
  ExpectRefusals(Native,
    { { "ndim=1", "ndim=5", "line 2" }, { "ndim=1", "ndim=2", "dim2" },
      { "dim1=3", "dim1=0", "dim1" }, { "dim1=3", "dim1=4", "short" },
      { "dim1=3", "dim1=3 nspace=4", "nspace" }, { "dim1=3", "dim1=3 veclen=16385", "the limit" },
      { "dim1=3", "dim1=3 field=curved", "\"curved\"" },
      { "dim1=3", "dim1=9999 nki_compression=2", "compression" },
      { "float_le", "wide", "\"wide\"" }, { "data=float_le", "", "data=" },
      { "\f\f" + Floats(Three), "", "cut short" }, { Floats({ 3 }), Floats({ 3, 0 }), "short" } });
}

TEST_F(AVS, ADoubtfulByteOrderGivesAWarning)
{
  EXPECT_THAT(
    Read(Row("data=short") + "\f\f" + Packed({ 0x0506, 0x0605, 0x0506 }, ScalarType::Int16))
      .warnings,
    ElementsAre(HasSubstr("Set ByteOrder")));
}

TEST_F(AVS, QuotedLabelsKeepTheirBlanks)
{
  const Step step =
    Read(Row("data=byte veclen=2\nlabel=\"wall shear\" \"p\"") + "\f\f" + Repeated("\1\2", 3));
  EXPECT_THAT(step.Names(), ElementsAre("wall shear", "p"));
  EXPECT_EQ(step.values[1], Numbers(3, 2));
}

TEST_F(AVS, ScalarsThatAreOneVectorAlsoComeAsThat)
{
  for (const auto& [labels, name] : std::map<std::string, std::string>{
         { "value_0 value_1 value_2", "value" }, { "m_x_norm m_y_norm m_z_norm", "m_norm" },
         { "Vx[m/s] Vy[m/s] Vz[m/s]", "V[m/s]" }, { "vel1 vel2 vel3", "vel" } })
  {
    const Step step =
      Read(Row("data=float_le veclen=3\nlabel=" + labels) + "\f\f" + Floats(Counting(9)));
    EXPECT_THAT(step.Names(), ElementsAre(testing::_, testing::_, testing::_, name));
    EXPECT_EQ(step.values.back(), Counting(9)) << labels;
  }
  EXPECT_EQ(
    Read(Row("data=byte veclen=4\nlabel=s1 s2 s3 s4") + "\f\f" + Repeated("abc", 4)).Names().size(),
    4U);
}
}
