// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Input.h"
#include "Core/IO/Open.h"
#include "Support/Engine.h"
#include "Support/FormatTest.h"

#include <csignal>
#include <fcntl.h>
#include <future>
#include <sys/stat.h>
#include <unistd.h>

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
#ifndef _WIN32
  ASSERT_EQ(mkfifo(folder.Path("pipe").c_str(), 0600), 0);
  EXPECT_THAT(
    ErrorOf([&] { Contents(folder.Path("pipe")); }), HasSubstr("expected a regular file"));
#endif
  EXPECT_THAT(ErrorOf([&] { Contents(folder.Path("")); }), HasSubstr("found a folder"));
  EXPECT_THAT(ErrorOf([&] { Contents(folder.Path("gone")); }), HasSubstr("not found"));
}

TEST(Input, GzipCanGoBackFurtherThanItRemembers)
{
  const Scratch folder;
  const SmallThresholds thresholds;
  const std::string text = Written(Counting(900000));
  ASSERT_GT(text.size(), 1000 * GetTuning().historyBytes);
  const SourcePtr source =
    MakeSource(folder.Write("a", Gzipped(text.substr(0, 3000001)) + Gzipped(text.substr(3000001))));
  for (int opening = 0; opening < 2; ++opening)
  {
    const auto input = Open(source);
    for (const std::size_t offset : { 5900000, 5, 4000000, 2999990, 1500000, 6100000, 0 })
    {
      EXPECT_EQ(input->ReadString(offset, 20), text.substr(offset, 20)) << offset;
    }
    input->Verify();
  }
}

TEST(Input, GzipRemembersItsStartAfterALongerRead)
{
  const Scratch folder;
  const std::string text = Written(Counting(90000));
  const auto input = Open(MakeSource(folder.Write("a", Gzipped(text))));
  for (const std::size_t size : { 100, 60000, 70000, 400000 })
  {
    EXPECT_TRUE(input->ReadString(0, size) == text.substr(0, size)) << size;
  }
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
  const std::string cut = folder.Write("b", std::string("\xFF\xFE\n\x00\x3D\xD8", 6));
  EXPECT_THAT(ErrorOf([&] { Contents(cut); }), HasSubstr("line 2: expected UTF-16"));
}

#ifdef __linux__
TEST(Input, WaitsForAWriteLeaseToEnd)
{
  const Scratch folder;
  const int holder = open(folder.Write("a", "text").c_str(), O_RDWR);
  const auto before = std::signal(SIGIO, SIG_IGN);
  const bool isLeased = fcntl(holder, F_SETLEASE, F_WRLCK) == 0;
  auto reading = std::async(std::launch::async, Contents, folder.Path("a"));
  // The lease reads as a weaker one once another open waits for it.
  while (reading.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready &&
    fcntl(holder, F_GETLEASE) == F_WRLCK)
  {
  }
  close(holder);
  std::signal(SIGIO, before);
  EXPECT_EQ(reading.get(), "text");
  if (!isLeased)
  {
    GTEST_SKIP() << "this file system has no leases";
  }
}
#endif
}
