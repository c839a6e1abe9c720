// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Benchmarks_Ratio_h
#define FieldReaders_Testing_Benchmarks_Ratio_h

#include <benchmark/benchmark.h>

#include <chrono>

namespace fieldreaders::test
{
/// Runs both in turn, so that a busy machine slows them alike, and reports work / floor as "ratio".
template <class Work, class Floor>
void MeasureRatio(benchmark::State& state, const Work& work, const Floor& floor)
{
  const auto secondsOf = [](const auto& action)
  {
    const auto start = std::chrono::steady_clock::now();
    action();
    benchmark::ClobberMemory();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  };
  double workSeconds = 0;
  double floorSeconds = 0;
  while (state.KeepRunning())
  {
    workSeconds += secondsOf(work);
    floorSeconds += secondsOf(floor);
  }
  state.counters["ratio"] = workSeconds / floorSeconds;
  state.counters["seconds"] = benchmark::Counter(workSeconds, benchmark::Counter::kAvgIterations);
}
}

#endif
