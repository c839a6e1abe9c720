// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Text/Numbers.h"
#include "Formats/AVS/AVSTest.h"
#include "Support/EngineTest.h"

#include <cmath>

namespace fieldreaders::test
{
namespace
{
constexpr std::array FieldKinds{ "blob", "wave", "mask", "constant", "noise", "sparse" };

Numbers RealisticField(std::size_t kind, const Index3& counts, double peak, Dice& dice)
{
  const double width = dice.Real(0.8, 4);
  const double middle = dice.OneOf({ 0.5, dice.Real(0.3, 0.7) });
  const double level = dice.OneOf({ 0.0, 0.0, 0.0, 0.5 });
  Numbers values;
  ForEachIndex(Box::Of(counts),
    [&](const Index3& index)
    {
      double square = 0;
      for (int axis = 0; axis < 3 && counts[axis] > 1; ++axis)
      {
        square += std::pow(
          static_cast<double>(index[axis]) - middle * static_cast<double>(counts[axis] - 1), 2);
      }
      const double radius = std::sqrt(square) / width;
      const double noise = dice.Real(-1, 1);
      const std::array<double, FieldKinds.size()> shapes{ std::exp(-radius * radius),
        std::sin(3 * radius), radius < 1.5 ? 1.0 : 0.0, 1, noise,
        noise > 0.96 ? 25 * (1 - noise) : 0 };
      values.push_back(peak * (level + (1 - level) * shapes[kind]));
    });
  return values;
}
}

using OrderOfAVS = AVS;

TEST_F(OrderOfAVS, IsNeverWrongInSilenceAndSeldomDoubtedForFloats)
{
  constexpr int fields = 2400;
  int reals = 0;
  int doubtedReals = 0;
  for (int seed = 0; seed < fields; ++seed)
  {
    Dice dice(seed);
    const ByteOrder order = seed % 2 == 0 ? ByteOrder::Little : ByteOrder::Big;
    const char* word = std::array{ "short", "integer", "float", "double" }[seed / 2 % 4];
    const ScalarType type = std::array{ ScalarType::Int16, ScalarType::Int32, ScalarType::Float32,
      ScalarType::Float64 }[seed / 2 % 4];
    const std::size_t kind = seed / 8 % FieldKinds.size();
    const Index3 counts = dice.Flip() ? Index3{ dice.Between(8, 12), dice.Between(5, 9), 5 }
                                      : Index3{ dice.Between(8, 32), dice.Between(16, 20), 1 };
    const double computed = std::pow(10, dice.Real(-12, 12));
    const double peak = IsReal(type)
      ? dice.OneOf({ 1.0, 0.95, -2.5, ParseNumber(Rounded(computed, 2)).value(), computed })
      : dice.OneOf({ 1.0, 255.0, 1000.0, dice.Real(2, type == ScalarType::Int16 ? 32000 : 2e6) });
    const std::string bytes = Packed(RealisticField(kind, counts, peak, dice), type, order);
    const Step step = Read(AvsHeader(counts, Message("data=", word)) + "\f\f" + bytes);
    EXPECT_TRUE(!step.warnings.empty() || Packed(step.values[0], type, order) == bytes)
      << "seed " << seed << ": " << word << ' ' << FieldKinds[kind] << " up to " << peak;
    // One value with all its digits mostly makes sense in both orders, and must be doubted.
    if (IsReal(type) && (peak != computed || (kind != 2 && kind != 3)))
    {
      ++reals;
      doubtedReals += step.warnings.empty() ? 0 : 1;
    }
  }
  EXPECT_LT(100 * doubtedReals, reals);
}

TEST_F(OrderOfAVS, AValueBesideItsHalfIsNoTinyStep)
{
  const Numbers levels{ 4.0957466868500098e-11, 4.0957466868500098e-11 / 2, 0 };
  for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
  {
    const Step step = Read(Row("data=double") + "\f\f" + Doubles(levels, order));
    EXPECT_TRUE(step.values[0] == levels || !step.warnings.empty());
  }
}

TEST_F(OrderOfAVS, LaterStepsAndFilesTellForAFirstThatCannot)
{
  // In the other order this constant is an ordinary number too.
  const Numbers constant(200, 0x1.80807Ep+0);
  Dice dice(1);
  const Numbers wave = RealisticField(1, { 200, 1, 1 }, 1, dice);
  for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
  {
    const std::string keys = "ndim=1 dim1=200 data=float\n";
    Write("v.bin", Floats(constant, order) + Floats(wave, order));
    const Step inOne =
      Read(keys + "nstep=2\nDO\nvariable 1 file=v.bin filetype=binary close=0\nEOT\nENDDO\n");
    const Step inList = ReadFiles({ Write("a1.fld", keys + "\f\f" + Floats(constant, order)),
      Write("a2.fld", keys + "\f\f" + Floats(wave, order)) });
    for (const Step& first : { inOne, inList })
    {
      EXPECT_EQ(first.values[0], constant);
      EXPECT_THAT(first.warnings, IsEmpty());
    }
  }
}

TEST_F(OrderOfAVS, StatedRangesAndCoordinatesTell)
{
  const Numbers mask{ 0, 256, 256 };
  const std::string body = "\f\f" + Packed(mask, ScalarType::Int16, ByteOrder::Big);
  EXPECT_THAT(Read(Row("data=short") + body).warnings, ElementsAre(HasSubstr("byte order")));
  for (const std::string& file : { Row("data=short\nmin_val=0\nmax_val=256") + body,
         Row("data=short field=rectilinear") + body + Floats({ 1, 2.5, 4 }, ByteOrder::Big) })
  {
    EXPECT_EQ(Read(file).values[0], mask);
    EXPECT_THAT(Read(file).warnings, IsEmpty());
  }
}

TEST_F(OrderOfAVS, IsTheSameForEveryPiece)
{
  Numbers values(20000, 0x1.80807Ep+0);
  const Numbers end = Counting(2000);
  values.insert(values.end(), end.begin(), end.end());
  Write(Name, "ndim=1 dim1=22000 data=float\f\f" + Floats(values, ByteOrder::Big));
  for (int index = 0; index < 4; ++index)
  {
    fieldreaders::Reader reader = ReaderOf({ Path(Name) });
    const DataSet piece = OperandOf(reader, { index, 4 }).data;
    EXPECT_EQ(piece.points.arrays.at(0).At(0), values[0]);
    EXPECT_EQ(piece.FieldText("ByteOrder"), "Big endian");
  }
}
}
