// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Writer.h"

namespace fieldreaders
{
bool IsSavedAsSeries(const Operand& input, const Options& options)
{
  return options.IsOn(options::WriteTimeSteps) && input.times.size() > 1;
}

OptionTable options::ForWriter(OptionTable own)
{
  own.insert(
    own.begin(), Option::Flag(WriteTimeSteps, false, "Save every step, as numbered files."));
  return WithArray(Array,
    "The array to save. Automatic is the result of the last edit, or else the array that was read.",
    std::move(own));
}
}
