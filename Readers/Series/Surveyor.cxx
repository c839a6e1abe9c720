// SPDX-License-Identifier: BSD-3-Clause
#include "Series/Surveyor.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
bool IsOneGoodFrame(const Description& description)
{
  return description.frames.size() == 1 && !description.frames.front().fault;
}

bool LookAlike(const Block& a, const Block& b)
{
  const auto areAlike = [](const Array& one, const Array& other)
  { return one.name == other.name && one.type == other.type && one.width == other.width; };
  return SampleCounts(a.mesh, Centering::Point) == SampleCounts(b.mesh, Centering::Point) &&
    std::equal(a.arrays.begin(), a.arrays.end(), b.arrays.begin(), b.arrays.end(), areAlike);
}

/// A second frame like the first would double the size.
bool IsLike(const Description& skim, const Description& example)
{
  return IsOneGoodFrame(skim) &&
    skim.sources.front()->stamp.size <= example.sources.front()->stamp.size * 3 / 2 &&
    LookAlike(skim.frames.front().blocks.front(), example.frames.front().blocks.front());
}
}

Surveyor::Surveyor(const Format& format, const FileSet& first, const Description& description)
  : Files(format)
{
  this->Learn(Describe(format, first, Care::Skim, {}), description);
}

Surveyor::Finding Surveyor::Survey(const FileSet& files, const Progress& progress)
{
  Description skim = Describe(this->Files, files, Care::Skim, progress);
  if (!skim.presumed)
  {
    return { std::move(skim), false };
  }
  if (this->Example && IsLike(skim, *this->Example))
  {
    return { std::move(skim), true };
  }
  Description whole = Describe(this->Files, files, Care::Usual, progress);
  this->Learn(std::move(skim), whole);
  return { std::move(whole), false };
}

void Surveyor::Learn(Description skim, const Description& whole)
{
  if (whole.frames.size() > 1)
  {
    this->Example.reset();
  }
  else if (IsOneGoodFrame(whole) && IsOneGoodFrame(skim))
  {
    this->Example = std::move(skim);
  }
}
}
