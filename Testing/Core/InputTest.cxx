// SPDX-License-Identifier: BSD-3-Clause
#include "Core/Input.h"
#include "Support/FormatTest.h"

#include <sys/stat.h>

namespace fieldreaders::test
{
namespace
{
std::string Contents(const std::string& path)
{
  const auto input = Open(MakeSource(path));
  std::string bytes = input->ReadString(0, 1U << 20U);
  input->Verify();
  return bytes;
}
}

TEST(Input, OpensRegularFilesOnly)
{
  const Scratch folder;
  ASSERT_EQ(mkfifo(folder.Path("pipe").c_str(), 0600), 0);
  EXPECT_THAT(
    ErrorOf([&] { Contents(folder.Path("pipe")); }), HasSubstr("expected a regular file"));
  EXPECT_THAT(ErrorOf([&] { Contents(folder.Path("")); }), HasSubstr("found a folder"));
  EXPECT_THAT(ErrorOf([&] { Contents(folder.Path("gone")); }), HasSubstr("not found"));
}

TEST(Input, GzipCanGoBack)
{
  const Scratch folder;
  const std::string text = Written(Counting(300000));
  const auto input = Open(MakeSource(folder.Write("a", Gzipped(text))));
  EXPECT_EQ(input->ReadString(1900000, 20), text.substr(1900000, 20));
  EXPECT_EQ(input->ReadString(5, 20), text.substr(5, 20));
}

TEST(Input, DamagedGzipIsAnError)
{
  const Scratch folder;
  std::string packed = Gzipped(Written(Counting(999)));
  for (const std::size_t size : { std::size_t{ 4 }, packed.size() / 2, packed.size() - 1 })
  {
    EXPECT_THAT(
      ErrorOf([&] { Contents(folder.Write("a", packed.substr(0, size))); }), HasSubstr("cut short"))
      << size;
  }
  packed[packed.size() - 6] ^= 1;
  EXPECT_THAT(ErrorOf([&] { Contents(folder.Write("a", packed)); }), HasSubstr("checksum"));
}

TEST(Input, DecodesUtf16BeyondTheBasicPlane)
{
  const Scratch folder;
  EXPECT_THAT(
    Contents(folder.Write("a", std::string("\xFF\xFE\x61\x00\xE9\x00\x3D\xD8\x00\xDE", 10))),
    testing::EndsWith("aé\U0001F600"));
}
}
