// SPDX-License-Identifier: BSD-3-Clause
#include "Benchmarks/Ratio.h"
#include "Formats/OVF/OVFFormat.h"
#include "Support/Files.h"
#include "Support/Reading.h"
#include "Support/Scratch.h"

#include <fcntl.h>
#include <unistd.h>

namespace fieldreaders::test
{
namespace
{
/// Finds a run from one frame and reads all its times. The floor reads the first 4 KiB of each
/// file.
void OpenRun(benchmark::State& state, bool isText)
{
  const Scratch folder;
  const Numbers values(3072, 0.577350269);
  const std::string data = isText ? Written(values) : Floats({ 1234567 }) + Floats(values);
  Strings paths;
  for (std::int64_t frame = 0; frame < state.range(0); ++frame)
  {
    const std::string records = Message(
      "# Title: m\n# meshunit: m\n# xmin: 0\n# ymin: 0\n# zmin: 0\n# xmax: 32\n# ymax: 32\n# zmax: "
      "1\n# valuelabels: m_x m_y m_z\n# valueunits: 1 1 1\n# Desc: Total simulation time: ",
      frame, "e-12 s\n", OvfGrid({ 32, 32, 1 }));
    paths.push_back(folder.Write(
      Message("m", 100000 + frame, ".ovf"), OvfFile(records, data, isText ? "Text" : "Binary 4")));
  }
  ovf::Options options;
  options.wholeRun = true;
  MeasureRatio(
    state,
    [&]
    {
      state.counters["steps"] =
        static_cast<double>(Opened(ovf::OVFFormat(options), { paths[0] }).StepCount());
    },
    [&]
    {
      std::array<char, 4096> start{};
      for (const std::string& path : paths)
      {
        const int file = open(path.c_str(), O_RDONLY);
        benchmark::DoNotOptimize(read(file, start.data(), start.size()));
        close(file);
      }
    });
}

BENCHMARK_CAPTURE(OpenRun, binary, false)->Arg(500)->Arg(5000);
BENCHMARK_CAPTURE(OpenRun, text, true)->Arg(500)->Arg(5000);
}
}
