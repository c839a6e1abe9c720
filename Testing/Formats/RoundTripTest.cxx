// SPDX-License-Identifier: BSD-3-Clause
// Writes random fields in every encoding, and reads them back whole and in random boxes.
#include "Formats/AVS/AVSFormat.h"
#include "Formats/BOV/BOVFormat.h"
#include "Formats/Formats.h"
#include "Formats/OVF/OVFFormat.h"
#include "Formats/OpenDX/OpenDXFormat.h"
#include "Support/EngineTest.h"
#include "Support/Files.h"
#include "Support/FormatTest.h"
#include "Values/ValueReader.h"

#include <random>
#include <thread>

namespace fieldreaders::test
{
namespace
{
constexpr std::array<ByteOrder, 2> BothOrders{ ByteOrder::Little, ByteOrder::Big };

/// A field whose values are exact as floats, and whose axes run either way in its files.
class RandomField : public Scratch
{
public:
  RandomField(unsigned seed, std::int64_t shortest, std::int64_t longest)
    : Random(seed)
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      Counts[axis] = Between(shortest, longest);
      Signs[axis] = Between(0, 1) == 0 ? 1 : -1;
    }
    Width = Between(0, 1) == 0 && longest < 50 ? 1 : 3;
    TriesParts = longest < 13;
    Truth.resize(Product(Counts) * Width);
    for (double& value : Truth)
    {
      value = static_cast<double>(Between(-99999, 99999)) / 8;
    }
  }

  void TryOvf()
  {
    std::string records = OvfGrid(Counts, Width);
    for (int axis = 0; axis < 3; ++axis)
    {
      records = Replaced(records, Message("xyz"[axis], "stepsize: 1"),
        Message("xyz"[axis], "stepsize: ", Signs[axis]));
    }
    const Numbers stored = InFileOrder(Box::Of(Counts));
    Strings files{ OvfFile(records, Written(stored, " ")),
      OvfFile(records, Written(stored, ",\n"), "CSV") };
    for (const ByteOrder order : BothOrders)
    {
      files.push_back(
        OvfFile(records, Floats({ 1234567 }, order) + Floats(stored, order), "Binary 4"));
      files.push_back(
        OvfFile(records, Doubles({ 123456789012345 }, order) + Doubles(stored, order), "Binary 8"));
    }
    ExpectPlainAndGzipped(FormatWith<ovf::OVFFormat>(), files);
  }

  void TryOpenDX()
  {
    std::string grid = DxGrid(Counts);
    grid = Replaced(grid, "delta 1 0 0\ndelta 0 1 0\ndelta 0 0 1",
      Message("delta ", Signs[0], " 0 0\ndelta 0 ", Signs[1], " 0\ndelta 0 0 ", Signs[2]));
    Numbers stored;
    ForEachIndex(Box::Of({ Counts[2], Counts[1], Counts[0] }),
      [&](const Index3& at) {
        Append(stored, Flipped({ at[2], at[1], at[0] }));
      });
    const std::string start =
      Message(grid, "object 3 class array rank 1 shape ", Width, " items ", Product(Counts));
    Write("v.bin", Doubles(stored, ByteOrder::Big));
    ExpectPlainAndGzipped(FormatWith<dx::OpenDXFormat>(),
      { start + " type double data follows\n" + Written(stored) + DxField(),
        start + " binary data follows\n" + Floats(stored) + DxField(),
        start + " type double msb binary data file v.bin\n" + DxField(),
        start + " text data 0\n" + DxField() + "end\n" + Written(stored) });
  }

  void TryBov()
  {
    const std::string more = Message("CENTERING: ZONAL\nDATA_COMPONENTS: ", Width,
      "\nBRICK_SIZE: ", Signs[0], " ", Signs[1], " ", Signs[2], "\n");
    for (const ByteOrder order : BothOrders)
    {
      const std::string keys = more + (order == ByteOrder::Big ? "DATA_ENDIAN: BIG\n" : "");
      Write("v.raw", "odd" + Floats(InFileOrder(Box::Of(Counts)), order));
      Expect(FormatWith<bov::BOVFormat>(), BovFile("v.raw", Counts, keys + "BYTE_OFFSET: 3"));
      Write("v.gz", Gzipped(Floats(InFileOrder(Box::Of(Counts)), order)));
      Expect(FormatWith<bov::BOVFormat>(), BovFile("v.gz", Counts, keys));
      for (std::int64_t j = 0; j < Counts[1]; ++j)
      {
        Write(Message("slab", j),
          Floats(InFileOrder({ { 0, j, 0 }, { Counts[0], j + 1, Counts[2] } }), order));
      }
      Expect(FormatWith<bov::BOVFormat>(),
        BovFile("slab%d", Counts, Message(keys, "DATA_BRICKLETS: ", Counts[0], " 1 ", Counts[2])));
    }
  }

  void TryAvs()
  {
    const Numbers stored = InFileOrder(Box::Of(Counts));
    const std::string keys = Message(
      "veclen=", Width, "\nmin_ext=0 0 0\nmax_ext=", Signs[0], " ", Signs[1], " ", Signs[2], "\n");
    const auto described = [&](const std::string& type, const std::string& start, int unit)
    {
      std::string lines = keys + "data=float_le\n";
      for (int i = 0; i < Width; ++i)
      {
        lines += Message("variable ", i + 1, " file=v.dat filetype=", type, " ", start, "=",
          i * unit, " stride=", Width, "\n");
      }
      return AvsHeader(Counts, lines);
    };
    Expect(FormatWith<avs::AVSFormat>(),
      AvsHeader(Counts, keys + "data=xdr_double") + "\f\f" + Doubles(stored, ByteOrder::Big));
    Expect(FormatWith<avs::AVSFormat>(),
      AvsHeader(Counts, keys + "data=float") + "\f\f" + Written(stored));
    Write("v.dat", Written(stored));
    Expect(FormatWith<avs::AVSFormat>(), described("ascii", "offset", 1));
    Write("v.dat", Floats(stored));
    Expect(FormatWith<avs::AVSFormat>(), described("binary", "skip", 4));
    const std::size_t cut = 4 * Between(Width, static_cast<std::int64_t>(stored.size()) - 1);
    Write("v.dat",
      FortranRecord(Floats(stored).substr(0, cut)) + FortranRecord(Floats(stored).substr(cut)));
    Expect(FormatWith<avs::AVSFormat>(), described("unformatted", "skip", 4));
  }

private:
  std::int64_t Between(std::int64_t least, std::int64_t most)
  {
    return std::uniform_int_distribution(least, most)(Random);
  }

  Index3 Flipped(Index3 at) const
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      at[axis] = Signs[axis] > 0 ? at[axis] : Counts[axis] - 1 - at[axis];
    }
    return at;
  }

  void Append(Numbers& numbers, const Index3& at) const
  {
    for (int i = 0; i < Width; ++i)
    {
      numbers.push_back(Truth[FlatIndex(at, Counts) * Width + i]);
    }
  }

  Numbers InFileOrder(const Box& box) const
  {
    Numbers numbers;
    ForEachIndex(box, [&](const Index3& at) { Append(numbers, Flipped(at)); });
    return numbers;
  }

  template <class SomeFormat>
  void Expect(const SomeFormat& format, const std::string& file)
  {
    SCOPED_TRACE(file.substr(0, 400));
    Timeline timeline = Opened(format, { Write("field", file) });
    const Step step = ReadStep(timeline, 0);
    ASSERT_TRUE(step.values.at(0) == Truth);
    for (int trial = 0; trial < 2; ++trial)
    {
      Box box;
      for (int axis = 0; axis < 3; ++axis)
      {
        box.begin[axis] = Between(0, Counts[axis] - 1);
        box.end[axis] = Between(box.begin[axis] + 1, Counts[axis]);
      }
      Numbers expected;
      ForEachIndex(box, [&](const Index3& at) { Append(expected, at); });
      ASSERT_TRUE(ValueReader().ReadNumbers(step.arrays[0], box) == expected);
    }
    if (TriesParts)
    {
      Reader reader(InfoOf<SomeFormat>(), { Path("field") }, format.GetOptions());
      Dice dice(Random());
      ExpectPartsOfTheWhole(reader, dice);
    }
  }

  template <class SomeFormat>
  void ExpectPlainAndGzipped(const SomeFormat& format, const Strings& files)
  {
    for (const std::string& file : files)
    {
      Expect(format, file);
      Expect(format, Gzipped(file));
    }
  }

  std::mt19937 Random;
  Index3 Counts{};
  Index3 Signs{};
  int Width = 1;
  bool TriesParts = false;
  Numbers Truth;
};

void TryAllFormats(unsigned seed, std::int64_t shortest, std::int64_t longest)
{
  SCOPED_TRACE(Message("seed ", seed));
  RandomField field(seed, shortest, longest);
  field.TryOvf();
  field.TryOpenDX();
  field.TryBov();
  field.TryAvs();
}
}

TEST(RoundTrip, SmallFields)
{
  for (unsigned seed = 0; seed < 40; ++seed)
  {
    TryAllFormats(seed, 2, 14);
  }
}

TEST(RoundTrip, AnyRegionStrideAndPieceOnThreads)
{
  for (unsigned seed = 0; seed < 6; ++seed)
  {
    std::optional<SmallThresholds> thresholds;
    if (seed % 2 == 0)
    {
      thresholds.emplace();
    }
    TryAllFormats(seed, 2, 12);
  }
}

TEST(RoundTrip, FieldLargeEnoughForThreads)
{
  TryAllFormats(1, 71, 75);
}

TEST(RoundTrip, TwoReadersOnTwoThreads)
{
  std::thread other(TryAllFormats, 2, 10, 20);
  TryAllFormats(3, 10, 20);
  other.join();
}
}
