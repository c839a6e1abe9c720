// SPDX-License-Identifier: BSD-3-Clause
#include "Model/ReaderOptions.h"

#include <algorithm>

namespace fieldreaders
{
Option options::WholeRun()
{
  return Option::Flag("WholeRun", false, "Find the rest of the run beside the given files.");
}

Option options::FollowRun()
{
  return Option::Flag("FollowRun", false,
    "The run is still being written: find all of it, and leave out last frames that are not "
    "whole.");
}

Option options::JoinPieces()
{
  return Option::Flag("JoinPieces", true,
    "Make one grid of the boxes that several processes wrote, if they tile it. Otherwise each is a "
    "block.");
}

Option options::ValuesAt()
{
  return Option::Choice(
    "ValuesAt", { "Cells", "Points" }, "Points gives the values of cells at their centers.");
}

Option options::IsMagnetization()
{
  return Option::Choice("IsMagnetization", { "Automatic", "Yes", "No" },
    "Whether the vectors get the color wheel, and their zeros are empty space.");
}

Option options::HideEmptyCells()
{
  return Option::Flag("HideEmptyCells", true, "Hide the cells whose magnetization is zero.");
}

Option options::RemoveEmptyCells()
{
  return Option::Flag(
    "RemoveEmptyCells", false, "Leave those cells out, which gives an unstructured grid.");
}

OptionTable options::WithRegion(OptionTable own)
{
  own.push_back(Option::Integers("Region", { 0, -1, 0, -1, 0, -1 }, std::numeric_limits<int>::min(),
    "The first and last sample along x, y and z, from 0. Negative ones count from the end."));
  own.push_back(
    Option::Integers("Stride", { 1, 1, 1 }, 1, "Take every n-th sample along x, y and z."));
  return own;
}

ReaderOptions::ReaderOptions(const Options& chosen)
{
  const auto has = [&](const char* name)
  {
    return std::any_of(chosen.All().begin(), chosen.All().end(),
      [&](const Option& option) { return option.name == name; });
  };
  const auto isOn = [&](const char* name) { return has(name) && chosen.IsOn(name); };
  followRun = isOn("FollowRun");
  wholeRun = followRun || isOn("WholeRun");
  joinPieces = isOn("JoinPieces");
  magnetizationIsAutomatic = !has("IsMagnetization") || chosen.Is("IsMagnetization", "Automatic");
  hideEmptyCells = isOn("HideEmptyCells");
  removeEmptyCells = isOn("RemoveEmptyCells");
  if (has("Region"))
  {
    std::copy_n(chosen.Numbers("Region").begin(), region.size(), region.begin());
    std::copy_n(chosen.Numbers("Stride").begin(), stride.size(), stride.begin());
  }
}
}
