// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Engine_Runs_FolderTest_h
#define FieldReaders_Testing_Engine_Runs_FolderTest_h

#include "Core/IO/Paths.h"
#include "Engine/Runs/Folders.h"
#include "Support/EngineTest.h"

#include <chrono>

namespace fieldreaders::test
{
/// Writes folders as solvers do. A frame is one cell, whose first value tells it from the others.
class FolderTest : public EngineTest
{
public:
  static std::string Padded(int number, std::size_t digits)
  {
    const std::string text = Message(number);
    return std::string(digits - std::min(digits, text.size()), '0') + text;
  }

  static std::string Vector(double value, const std::string& time, const std::string& title = "m")
  {
    const std::string clock = time.empty() ? "" : "# Desc: Total simulation time: " + time + " s\n";
    return OvfFile(
      Message("# Title: ", title, "\n", clock, OvfGrid({ 1, 1, 1 })), Written({ value, 0, 1 }));
  }

  static std::string MumaxName(const std::string& quantity, int counter)
  {
    return quantity + Padded(counter, 6) + ".ovf";
  }

  static std::string OommfName(const std::string& base, int stage, int iteration,
    const std::string& output = "Oxs_TimeDriver-Magnetization")
  {
    return Message(base, '-', output, '-', Padded(stage, 2), '-', Padded(iteration, 7),
      output.back() == 'd' ? ".ohf" : ".omf");
  }

  std::string Oommf(const std::string& base, int stage, int iteration, const std::string& time,
    double value = 0) const
  {
    return Write(
      OommfName(base, stage, iteration), Vector(value, time, "Oxs_TimeDriver::Magnetization"));
  }

  /// Dates a file so many seconds after the start of the day before.
  void Date(const std::string& path, int seconds) const
  {
    std::filesystem::last_write_time(
      NativePath(path), this->Yesterday + std::chrono::seconds(seconds));
  }

  Reader OpenFolder(const std::string& name = "") const
  {
    const fieldreaders::Run run = RunOf({ Path(name) });
    return { *run.format, run.paths, Options(run.format->options) };
  }

  static Reader OpenWholeRun(const std::string& path)
  {
    return ReaderOf({ path }, { { "WholeRun", "1" } });
  }

  /// The first value of each step.
  Numbers Play(Reader reader) const
  {
    Numbers values;
    for (std::size_t step = 0; step < reader.StepCount(); ++step)
    {
      values.push_back(DataOf(reader, step, Work).cells.arrays.at(0).At(0));
    }
    return values;
  }

  /// Bx of each step in mT, or -1 where it has no field.
  Numbers FieldsOf(Reader reader) const
  {
    Numbers fields;
    for (std::size_t step = 0; step < reader.StepCount(); ++step)
    {
      const auto field = DataOf(reader, step, Work).FieldNumber(fieldnames::AppliedField);
      fields.push_back(field ? std::round(*field * 1000) : -1);
    }
    return fields;
  }

  /// The first value of a sibling in each step, or -1 where it has none.
  Numbers SiblingOf(Reader reader, const std::string& name) const
  {
    Numbers values;
    Request request;
    request.arrays[name] = true;
    for (; request.step < reader.StepCount(); ++request.step)
    {
      const DataSet data = reader.Read(request, Work).blocks.at(0);
      const DataArray* array = FindArray(data.cells.arrays, name);
      values.push_back(array != nullptr ? array->At(0) : -1);
    }
    return values;
  }

private:
  std::filesystem::file_time_type Yesterday =
    std::filesystem::file_time_type::clock::now() - std::chrono::hours(24);
};
}

#endif
