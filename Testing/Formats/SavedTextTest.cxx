// SPDX-License-Identifier: BSD-3-Clause
// The ways in which editors and systems save text, for all formats alike.
#include "Formats/AVS/AVSFormat.h"
#include "Formats/BOV/BOVFormat.h"
#include "Formats/OVF/OVFFormat.h"
#include "Formats/OpenDX/OpenDXFormat.h"
#include "Support/Files.h"
#include "Support/FormatTest.h"

#include <clocale>

namespace fieldreaders::test
{
namespace
{
std::string AsUtf16(const std::string& text, ByteOrder order)
{
  return Packed({ 0xFEFF }, ScalarType::UInt16, order) +
    Packed(Numbers(text.begin(), text.end()), ScalarType::UInt16, order);
}

void ExpectAllFormatsRead(const std::function<std::string(const std::string&)>& saved)
{
  const Scratch folder;
  const Numbers values{ 1.5, -2.25 };
  const auto expectRead = [&](const auto& format, const std::string& name, const std::string& text)
  {
    const std::string path = folder.Write("résultats finaux/" + name, saved(text));
    EXPECT_TRUE(format.RecognizesFile(path)) << name;
    Timeline timeline = Opened(format, { path });
    const Step step = ReadStep(timeline, 0);
    EXPECT_EQ(step.values[0], values) << name;
    EXPECT_EQ(step.Grid().spacing[0], 0.5) << name;
  };
  folder.Write("résultats finaux/v.raw", Floats(values));
  folder.Write("résultats finaux/v.txt", saved("a title\n" + Written(values)));
  expectRead(FormatWith<ovf::OVFFormat>(), "a b.ovf",
    OvfFile(Replaced(OvfGrid({ 2, 1, 1 }, 1), "xstepsize: 1", "xstepsize: 0.5"), Written(values)));
  expectRead(FormatWith<bov::BOVFormat>(), "a b.bov",
    BovFile("v.raw", { 2, 1, 1 }, "BRICK_SIZE: 0.5 1 1\n"));
  expectRead(FormatWith<dx::OpenDXFormat>(), "a b.dx",
    Replaced(DxGrid({ 2, 1, 1 }), "delta 1", "delta 0.5") + DxArray(3, values) + DxField());
  expectRead(FormatWith<avs::AVSFormat>(), "a b.fld",
    AvsHeader({ 2, 1, 1 },
      "data=float\nmin_ext=0 0 0\nmax_ext=0.5 0 0\nvariable 1 file=v.txt filetype=ascii skip=1"));
}
}

TEST(SavedText, WithAnyLineEnd)
{
  for (const char* end : { "\r\n", "\r", "\r\r\n", " \t\n" })
  {
    ExpectAllFormatsRead([&](const std::string& text) { return Replaced(text, "\n", end); });
  }
}

TEST(SavedText, WithTabs)
{
  ExpectAllFormatsRead([](const std::string& text) { return Replaced(text, " ", "\t"); });
}

TEST(SavedText, WithNoBreakSpaces)
{
  ExpectAllFormatsRead([](const std::string& text) { return Replaced(text, " ", "\xC2\xA0"); });
}

TEST(SavedText, WithAByteOrderMark)
{
  ExpectAllFormatsRead([](const std::string& text) { return "\xEF\xBB\xBF" + text; });
}

TEST(SavedText, WithAnEndOfFileMark)
{
  ExpectAllFormatsRead([](const std::string& text) { return text + "\x1A"; });
}

TEST(SavedText, AsUtf16)
{
  for (const ByteOrder order : { ByteOrder::Little, ByteOrder::Big })
  {
    ExpectAllFormatsRead(
      [&](const std::string& text) { return AsUtf16(Replaced(text, "\n", "\r\n"), order); });
  }
}

TEST(SavedText, UnderALocaleWithADecimalComma)
{
  const Scratch folder;
  if (std::system(("localedef -i de_DE -f ISO-8859-1 '" + folder.Path("comma") + "'").c_str()) != 0)
  {
    GTEST_SKIP() << "needs Debian's package locales";
  }
  setenv("LOCPATH", folder.Path("").c_str(), 1);
  ASSERT_NE(std::setlocale(LC_NUMERIC, "comma"), nullptr);
  EXPECT_STREQ(std::localeconv()->decimal_point, ",");
  ExpectAllFormatsRead([](const std::string& text) { return text; });
  std::setlocale(LC_NUMERIC, "C");
  unsetenv("LOCPATH");
}
}
