// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System/ControlGroups.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
using ControlGroups = EngineTest;

TEST_F(ControlGroups, OfVersionOneCapMemoryAndCoresFromAbove)
{
  Write("proc/meminfo", "MemTotal: 900 kB\nMemAvailable: 100 kB\n");
  EXPECT_EQ(MemoryLeftOnLinux(Path("")), 102400U);
  EXPECT_EQ(CoresInQuota(Path("")), std::nullopt);
  Write("proc/self/cgroup", "5:memory:/job/step\n4:cpu,cpuacct:/job\n");
  Write("sys/fs/cgroup/memory/job/memory.limit_in_bytes", "5000\n");
  Write("sys/fs/cgroup/memory/job/memory.stat", "cache 70\ntotal_rss 1000\n");
  Write("sys/fs/cgroup/cpu,cpuacct/job/cpu.cfs_quota_us", "250000\n");
  Write("sys/fs/cgroup/cpu,cpuacct/job/cpu.cfs_period_us", "100000\n");
  EXPECT_EQ(MemoryLeftOnLinux(Path("")), 4000U);
  EXPECT_EQ(CoresInQuota(Path("")), 3);
}

TEST_F(ControlGroups, OfVersionTwoDoSoToo)
{
  Write("proc/self/cgroup", "0::/job/step\n");
  Write("sys/fs/cgroup/job/step/memory.max", "max\n");
  Write("sys/fs/cgroup/job/step/cpu.max", "max 100000\n");
  Write("sys/fs/cgroup/job/memory.max", "7000\n");
  Write("sys/fs/cgroup/job/cpu.max", "200000 100000\n");
  EXPECT_EQ(MemoryLeftOnLinux(Path("")), 7000U);
  EXPECT_EQ(CoresInQuota(Path("")), 2);
}
}
