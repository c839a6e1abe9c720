// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Info.h"

#include "Command/Reading.h"
#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Engine/Statistics.h"
#include "VTK/Conversion/Arrays.h"
#include "VTK/Conversion/Names.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace fieldreaders::command
{
namespace
{
using Json = nlohmann::ordered_json;

const char* PlaceOf(const ArrayStatistics& statistics, MeshKind kind)
{
  const char* const points = kind == MeshKind::Table ? "row" : "point";
  return statistics.centering == Centering::Cell ? "cell" : points;
}

void PrintArray(const ArrayStatistics& statistics, MeshKind kind)
{
  const DataArray& array = statistics.array;
  const int type = array.texts ? VTK_STRING : conversion::VtkTypeOf(array.type);
  std::cout << "  " << PlaceOf(statistics, kind) << " array \"" << array.name
            << "\": " << array.width << " x " << vtkImageScalarTypeNameMacro(type);
  if (statistics.range)
  {
    std::cout << (array.width == 1 ? ", " : ", length ") << (*statistics.range)[0] << " to "
              << (*statistics.range)[1] << (array.unit.empty() ? "" : " ") << array.unit;
  }
  std::cout << "\n";
}

/// A line for each text, or one for all numbers.
void PrintFieldData(const DataArray& entry)
{
  std::string numbers;
  for (std::int64_t i = 0; i < entry.count * entry.width; ++i)
  {
    if (entry.texts)
    {
      std::cout << "  " << entry.name << ": " << entry.TextAt(i) << "\n";
    }
    else
    {
      numbers += " " + Rounded(entry.At(0, static_cast<int>(i)));
    }
  }
  if (!numbers.empty())
  {
    std::cout << "  " << entry.name << ":" << numbers << (entry.unit.empty() ? "" : " ")
              << entry.unit << "\n";
  }
}

void PrintBlock(const BlockStatistics& block)
{
  std::cout << "  " << conversion::ClassOf(block.kind) << ": " << block.points;
  std::cout << (block.kind == MeshKind::Table
      ? " rows"
      : Message(" points, ", block.cells, " cells\n  bounds:"));
  for (std::size_t axis = 0; axis < 3 && block.kind != MeshKind::Table; ++axis)
  {
    std::cout << (axis > 0 ? ", " : " ") << "xyz"[axis] << " " << block.bounds[0][axis] << " to "
              << block.bounds[1][axis];
  }
  std::cout << "\n";
  for (const ArrayStatistics& array : block.arrays)
  {
    PrintArray(array, block.kind);
  }
  for (const DataArray& entry : block.fieldData)
  {
    // That entry only repeats the name of an array.
    if (entry.name != fieldnames::FileArray)
    {
      PrintFieldData(entry);
    }
  }
}

void PrintFile(
  const std::string& file, const RunMetadata& metadata, const std::vector<BlockStatistics>& blocks)
{
  const std::vector<double>& times = metadata.times;
  std::cout << file << "\n";
  if (times.size() > 1)
  {
    std::cout << "  " << times.size() << " steps, from time " << times.front() << " to "
              << times.back() << "; the first:\n";
  }
  if (times.size() == 1)
  {
    std::cout << "  time " << times.front() << "\n";
  }
  for (const BlockStatistics& block : blocks)
  {
    std::cout << (metadata.kind == MeshKind::Collection ? Message(" block \"", block.name, "\"\n")
                                                        : "");
    PrintBlock(block);
  }
}

/// How the files were put together. Their names are given from the folder that all share.
void PrintRun(const RunReport& report, const std::vector<double>& times)
{
  std::string folder = FolderOf(report.steps.front().files.front());
  const auto share = [&](const std::string& path)
  {
    folder = FolderOf(std::string(
      folder.begin(), std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first));
  };
  std::vector<std::string> tables;
  for (const StepFiles& step : report.steps)
  {
    std::for_each(step.files.begin(), step.files.end(), share);
    if (!step.table.empty() && (tables.empty() || tables.back() != step.table))
    {
      tables.push_back(step.table);
    }
  }
  std::map<std::string, std::vector<std::string>> leftOut;
  for (const LeftOutFile& file : report.leftOut)
  {
    share(file.path);
    leftOut[file.reason].push_back(file.path);
  }
  const auto nameOf = [&](const std::string& path)
  { return Printable(path.substr(folder.size())); };

  std::cout << "  files in " << Printable(folder) << "\n";
  for (std::size_t step = 0; step < report.steps.size(); ++step)
  {
    std::cout << "    step " << step << (times.empty() ? "" : ", time " + Rounded(times[step]))
              << ":";
    for (const std::string& path : report.steps[step].files)
    {
      std::cout << " " << nameOf(path);
    }
    std::cout << "\n";
  }
  for (const std::string& table : tables)
  {
    std::cout << "    table: " << nameOf(table) << "\n";
  }
  for (const auto& [reason, paths] : leftOut)
  {
    std::cout << "    left out, since " << Printable(reason) << ":\n";
    for (const std::string& path : paths)
    {
      std::cout << "      " << nameOf(path) << "\n";
    }
  }
}

Json ToJson(const RunReport& report)
{
  Json run{ { "steps", Json::array() }, { "left_out", Json::array() } };
  for (const StepFiles& step : report.steps)
  {
    run["steps"].push_back(
      { { "files", step.files }, { "table", step.table.empty() ? Json() : Json(step.table) } });
  }
  for (const LeftOutFile& file : report.leftOut)
  {
    run["left_out"].push_back({ { "file", file.path }, { "reason", file.reason } });
  }
  return run;
}

Json ToJson(const BlockStatistics& block)
{
  Json arrays = Json::array();
  for (const ArrayStatistics& statistics : block.arrays)
  {
    const DataArray& array = statistics.array;
    arrays.push_back({ { "name", array.name }, { "on", PlaceOf(statistics, block.kind) },
      { "type", array.texts ? "string" : NameOf(array.type) }, { "components", array.width },
      { "unit", array.unit }, { "range", statistics.range ? Json(*statistics.range) : Json() } });
  }
  Json entries = Json::object();
  for (const DataArray& entry : block.fieldData)
  {
    for (std::int64_t i = 0; i < entry.count * entry.width; ++i)
    {
      entries[entry.name].push_back(
        entry.texts ? Json(entry.TextAt(i)) : Json(entry.At(0, static_cast<int>(i))));
    }
  }
  return { { "name", block.name }, { "kind", conversion::ClassOf(block.kind) },
    { "points", block.points }, { "cells", block.cells },
    { "bounds", block.kind == MeshKind::Table ? Json() : Json(block.bounds) }, { "arrays", arrays },
    { "field_data", entries } };
}

void Describe(const std::string& file, const Arguments& arguments, Json& entry)
{
  Reading reading({ file }, arguments, {});
  std::vector<BlockStatistics> blocks;
  reading.Retrying([&] { blocks = StatisticsOf(*reading.Engine, reading.Asked, reading.Work); });
  const RunMetadata& metadata = reading.Engine->GetMetadata();
  if (!arguments.asJson)
  {
    PrintFile(file, metadata, blocks);
    if (reading.Engine->IsWholeRun() || reading.Engine->Files().size() > 1)
    {
      PrintRun(reading.Engine->Report(), metadata.times);
    }
    return;
  }
  entry.update({ { "format", reading.Format }, { "times", metadata.times },
    { "sample_counts", metadata.sampleCounts }, { "warnings", Json::array() } });
  entry.update(ToJson(reading.Engine->Report()));
  for (const Diagnostic& warning : reading.Work.warnings->All())
  {
    entry["warnings"].push_back(warning.ToString());
  }
  for (const BlockStatistics& block : blocks)
  {
    entry["blocks"].push_back(ToJson(block));
  }
}
}

bool PrintInfo(const Arguments& arguments)
{
  Json files = Json::array();
  bool areAllRead = true;
  for (const std::string& file : arguments.files)
  {
    Json& entry = files.emplace_back(Json{ { "file", file } });
    try
    {
      Describe(file, arguments, entry);
    }
    catch (const Error& error)
    {
      std::cerr << "fieldreaders: " << error.what() << "\n";
      entry["error"] = error.what();
      areAllRead = false;
    }
  }
  std::cout << (arguments.asJson ? files.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"
                                 : "");
  return areAllRead;
}
}
