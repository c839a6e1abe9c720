// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System/Processor.h"

#include "Core/Tuning.h"

#if defined(__x86_64__) && defined(__GNUC__)
#include <cpuid.h>
#ifdef __MINGW32__
#undef __cpuid // Its intrin.h has a function of that name.
#endif
#endif

namespace fieldreaders
{
#if defined(__x86_64__) && defined(__GNUC__)
namespace
{
// __builtin_cpu_supports needs a run-time library that not every cross compiler has.
bool ProcessorHasAvx2() noexcept
{
  unsigned a = 0;
  unsigned b = 0;
  unsigned c = 0;
  unsigned d = 0;
  const auto has = [](unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; };
  if (__get_cpuid(1, &a, &b, &c, &d) == 0 || !has(c, bit_OSXSAVE | bit_AVX | bit_FMA | bit_POPCNT))
  {
    return false;
  }
  __asm__("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
  const bool systemSavesRegisters = has(a, 6);
  return systemSavesRegisters && __get_cpuid_count(7, 0, &a, &b, &c, &d) != 0 &&
    has(b, bit_AVX2 | bit_BMI | bit_BMI2);
}

// It is set on loading. A child that is forked while another thread sets a local static would hang.
const bool IsAvx2Present = ProcessorHasAvx2();
}

bool HasAvx2()
{
  return IsAvx2Present && GetTuning().usesAvx2;
}
#else
bool HasAvx2()
{
  return false;
}
#endif
}
