// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Numerics_Vectorized_h
#define FieldReaders_Analyses_Numerics_Vectorized_h

#include "Core/System/Processor.h"

namespace fieldreaders
{
template <class Work>
FIELDREADERS_AVX2 void RunWithAvx2(Work work)
{
  work();
}

/// Runs `work`, compiled for the widest vector instructions that this processor has.
template <class Work>
void RunVectorized(Work work)
{
  if (HasAvx2())
  {
    RunWithAvx2(work);
  }
  else
  {
    work();
  }
}
}

#endif
