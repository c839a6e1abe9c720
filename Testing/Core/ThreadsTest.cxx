// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System/Threads.h"
#include "Support/FormatTest.h"

#ifdef __linux__
#include <pthread.h>
#include <sched.h>
#endif

#include <atomic>
#include <cstdlib>
#include <thread>

namespace fieldreaders::test
{
TEST(Threads, SmallJobsStartNone)
{
  EXPECT_EQ(ThreadsFor(100000), 1);
}

TEST(Threads, KeepToTheUsersLimit)
{
  setenv("VTK_SMP_MAX_THREADS", "1", 1);
  EXPECT_EQ(ThreadsFor(1U << 30U), 1);
  unsetenv("VTK_SMP_MAX_THREADS");
}

#ifdef __linux__
TEST(Threads, KeepToTheAffinityMask)
{
  cpu_set_t all;
  ASSERT_EQ(sched_getaffinity(0, sizeof(all), &all), 0);
  cpu_set_t one{};
  CPU_SET(sched_getcpu(), &one);
  ASSERT_EQ(sched_setaffinity(0, sizeof(one), &one), 0);
  EXPECT_EQ(ThreadsFor(1U << 30U), 1);
  sched_setaffinity(0, sizeof(all), &all);
}

// Python does so at exit, when a thread that is still reading calls back.
TEST(Threads, LetTheCallingThreadBeEndedFromWithin)
{
  std::atomic<int> finished = 0;
  const auto work = [&](int thread)
  {
    if (thread == 0)
    {
      pthread_exit(nullptr);
    }
    ++finished;
  };
  std::thread([&] { RunOnThreads(3, work); }).join();
  EXPECT_EQ(finished, 2);
}
#endif

TEST(Threads, ShareOutEveryIndexOnce)
{
  std::vector<int> visits(1001);
  ParallelFor(1001, 7, 4, {},
    [&](std::int64_t begin, std::int64_t end, int /*thread*/)
    {
      for (std::int64_t i = begin; i < end; ++i)
      {
        ++visits[i];
      }
    });
  EXPECT_THAT(visits, testing::Each(1));
}

TEST(Threads, HandAWorkersErrorToTheCaller)
{
  const auto work = [](int thread)
  {
    if (thread == 2)
    {
      throw Error("a", "from a worker");
    }
  };
  EXPECT_EQ(ErrorOf([&] { RunOnThreads(3, work); }), "a: from a worker");
}
}
