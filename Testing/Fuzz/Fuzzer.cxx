// SPDX-License-Identifier: BSD-3-Clause
// Describes and reads whatever libFuzzer makes. Only an Error may come of it.
// An input is the file to open, then any files beside it, each after a line "@@NAME".
#include "Formats/AVS/AVSFormat.h"
#include "Formats/BOV/BOVFormat.h"
#include "Formats/OVF/OVFFormat.h"
#include "Formats/OpenDX/OpenDXFormat.h"
#include "Support/Reading.h"
#include "Support/Scratch.h"
#include "Values/ValueReader.h"

#include <algorithm>
#include <cstdlib>

namespace fieldreaders::test
{
namespace
{
std::string Unpack(std::string_view input, const std::string& name, const Scratch& folder)
{
  constexpr std::string_view divider = "\n@@";
  std::size_t end = input.find(divider);
  std::string opened = folder.Write(name, input.substr(0, end));
  for (int files = 0; end != std::string_view::npos && files < 16; ++files)
  {
    input.remove_prefix(end + divider.size());
    const std::size_t nameEnd = input.find('\n');
    if (nameEnd > 100)
    {
      break;
    }
    std::string other(input.substr(0, nameEnd));
    std::replace_if(
      other.begin(), other.end(), [](char c) { return c == '/' || c == '\0'; }, '_');
    input.remove_prefix(nameEnd + 1);
    end = input.find(divider);
    if (other.find_first_not_of('.') != std::string::npos)
    {
      folder.Write(other, input.substr(0, end));
    }
  }
  return opened;
}

/// Computed arrays and gzip can rightly be huge, so read two corners of each at most.
void ReadCorners(const Array& array, const Index3& counts)
{
  const std::int64_t edge = array.width > 16 ? 2 : 24;
  Box low = Box::Of(counts);
  Box high = low;
  for (int axis = 0; axis < 3; ++axis)
  {
    low.end[axis] = std::min(counts[axis], edge);
    high.begin[axis] = std::max(counts[axis] / 2, counts[axis] - edge);
  }
  ValueReader reader;
  reader.ReadNumbers(array, low);
  reader.ReadNumbers(array, high);
}

void ReadBlock(const Block& block)
{
  const Index3 points = SampleCounts(block.mesh, Centering::Point);
  if (const auto* lattice = std::get_if<Curvilinear>(&block.mesh))
  {
    ReadCorners(lattice->positions, points);
  }
  if (const auto* list = std::get_if<Unstructured>(&block.mesh))
  {
    ReadCorners(list->positions, points);
    if (list->connections)
    {
      ReadCorners(*list->connections, SampleCounts(block.mesh, Centering::Cell));
    }
  }
  for (const auto* arrays : { &block.arrays, &block.masks })
  {
    for (std::size_t i = 0; i < std::min<std::size_t>(arrays->size(), 8); ++i)
    {
      ReadCorners((*arrays)[i], SampleCounts(block.mesh, (*arrays)[i].centering));
    }
  }
}

void RequirePrintable(const std::string& message)
{
  if (std::any_of(message.begin(), message.end(), [](unsigned char c) { return c < ' '; }))
  {
    std::abort();
  }
}

template <class SomeFormat>
void Exercise(const SomeFormat& format, const std::string& name, std::string_view input)
{
  const Scratch folder;
  const std::string path = Unpack(input, name, folder);
  // A short loop can rightly ask for a million steps. Stop it as a user would.
  int reports = 0;
  const Progress impatient([&](double /*fraction*/) { return ++reports < 20000; });
  RequirePrintable(ErrorOf([&] { format.RecognizesFile(path); }));
  RequirePrintable(ErrorOf(
    [&]
    {
      Timeline timeline(std::make_unique<SomeFormat>(format), { path }, impatient);
      for (const std::size_t step : std::set<std::size_t>{ 0, timeline.StepCount() - 1 })
      {
        Context context;
        context.progress = impatient;
        timeline.Visit(step, context,
          [](const Frame& frame)
          {
            ReadBlock(frame.blocks.front());
            if (frame.blocks.size() > 1)
            {
              ReadBlock(frame.blocks.back());
            }
          });
      }
    }));
}

void Fuzz(std::string_view target, std::string_view input)
{
  const bool isOdd = input.size() % 2 == 1;
  if (target == "OVF")
  {
    Exercise(ovf::OVFFormat({ ovf::LengthUnit::Automatic, isOdd, isOdd, isOdd }), "m0.omf", input);
  }
  else if (target == "BOV")
  {
    Exercise(bov::BOVFormat(), "a.bov", input);
  }
  else if (target == "OpenDX")
  {
    Exercise(dx::OpenDXFormat(isOdd), "a-PE0.dx", input);
  }
  else if (target == "AVS")
  {
    Exercise(avs::AVSFormat({ std::nullopt, isOdd }), "a.fld", input);
  }
  else
  {
    Exercise(bov::BOVFormat(), input.substr(0, 1) == "{" ? "a.bov.series" : "a.visit", input);
  }
}
}
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  try
  {
    fieldreaders::test::Fuzz(FUZZ_TARGET, { reinterpret_cast<const char*>(data), size });
  }
  catch (const fieldreaders::Cancelled&)
  {
    return 0;
  }
  return 0;
}
