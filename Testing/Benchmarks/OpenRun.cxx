// SPDX-License-Identifier: BSD-3-Clause
#include "Benchmarks/Ratio.h"
#include "Formats/OVF/OVFFormat.h"
#include "Support/Files.h"
#include "Support/Reading.h"
#include "Support/Scratch.h"

#include <cmath>
#include <fcntl.h>
#include <unistd.h>

namespace fieldreaders::test
{
namespace
{
enum class Form
{
  Binary,
  Text,
  Gzip
};

/// Finds a run from one frame and reads all its times. The floor reads the first 4 KiB of each
/// file.
void OpenRun(benchmark::State& state, Form form)
{
  const bool isText = form == Form::Text;
  const Scratch folder;
  Numbers values = Counting(3072);
  for (double& value : values)
  {
    value = std::sin(value);
  }
  const std::string data = isText ? Written(values) : Floats({ 1234567 }) + Floats(values);
  Strings paths;
  for (std::int64_t frame = 0; frame < state.range(0); ++frame)
  {
    const std::string records = Message(
      "# Title: m\n# meshunit: m\n# xmin: 0\n# ymin: 0\n# zmin: 0\n# xmax: 32\n# ymax: 32\n# zmax: "
      "1\n# valuelabels: m_x m_y m_z\n# valueunits: 1 1 1\n# Desc: Total simulation time: ",
      frame, "e-12 s\n", OvfGrid({ 32, 32, 1 }));
    const std::string file = OvfFile(records, data, isText ? "Text" : "Binary 4");
    paths.push_back(folder.Write(
      Message("m", 100000 + frame, ".ovf"), form == Form::Gzip ? Gzipped(file) : file));
  }
  ovf::Settings options;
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

BENCHMARK_CAPTURE(OpenRun, binary, Form::Binary)->Arg(500)->Arg(5000);
BENCHMARK_CAPTURE(OpenRun, text, Form::Text)->Arg(500)->Arg(5000);
BENCHMARK_CAPTURE(OpenRun, gzip, Form::Gzip)->Arg(500)->Arg(5000);
}
}
