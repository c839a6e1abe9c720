// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Info.h"

#include "Command/Reading.h"
#include "Core/Text/Strings.h"
#include "Engine/Summary.h"
#include "VTK/Conversion/Arrays.h"
#include "VTK/Conversion/Names.h"

#include <nlohmann/json.hpp>

#include <iostream>

namespace fieldreaders::command
{
namespace
{
using Json = nlohmann::ordered_json;

const char* PlaceOf(const ArraySummary& summary, MeshKind kind)
{
  const char* const points = kind == MeshKind::Table ? "row" : "point";
  return summary.centering == Centering::Cell ? "cell" : points;
}

void PrintArray(const ArraySummary& summary, MeshKind kind)
{
  const DataArray& array = summary.array;
  const int type = array.texts ? VTK_STRING : bridge::VtkTypeOf(array.type);
  std::cout << "  " << PlaceOf(summary, kind) << " array \"" << array.name << "\": " << array.width
            << " x " << vtkImageScalarTypeNameMacro(type);
  if (summary.range)
  {
    std::cout << (array.width == 1 ? ", " : ", length ") << (*summary.range)[0] << " to "
              << (*summary.range)[1] << (array.unit.empty() ? "" : " ") << array.unit;
  }
  std::cout << "\n";
}

void PrintBlock(const BlockSummary& block)
{
  std::cout << "  " << bridge::ClassOf(block.kind) << ": " << block.points;
  std::cout << (block.kind == MeshKind::Table
      ? " rows"
      : Message(" points, ", block.cells, " cells\n  bounds:"));
  for (std::size_t axis = 0; axis < 3 && block.kind != MeshKind::Table; ++axis)
  {
    std::cout << (axis > 0 ? ", " : " ") << "xyz"[axis] << " " << block.bounds[0][axis] << " to "
              << block.bounds[1][axis];
  }
  std::cout << "\n";
  for (const ArraySummary& array : block.arrays)
  {
    PrintArray(array, block.kind);
  }
  for (const DataArray& entry : block.fieldData)
  {
    // That entry only repeats the name of an array.
    for (std::int64_t i = 0; i < entry.count * entry.width && entry.name != fieldnames::FileArray;
         ++i)
    {
      std::cout << "  " << entry.name << ": "
                << (entry.texts ? entry.TextAt(i) : Rounded(entry.At(0, static_cast<int>(i))))
                << "\n";
    }
  }
}

void PrintFile(
  const std::string& file, const RunMetadata& metadata, const std::vector<BlockSummary>& blocks)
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
  for (const BlockSummary& block : blocks)
  {
    std::cout << (metadata.kind == MeshKind::Collection ? Message(" block \"", block.name, "\"\n")
                                                        : "");
    PrintBlock(block);
  }
}

Json ToJson(const BlockSummary& block)
{
  Json arrays = Json::array();
  for (const ArraySummary& summary : block.arrays)
  {
    const DataArray& array = summary.array;
    arrays.push_back({ { "name", array.name }, { "on", PlaceOf(summary, block.kind) },
      { "type", array.texts ? "string" : NameOf(array.type) }, { "components", array.width },
      { "unit", array.unit }, { "range", summary.range ? Json(*summary.range) : Json() } });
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
  return { { "name", block.name }, { "kind", bridge::ClassOf(block.kind) },
    { "points", block.points }, { "cells", block.cells },
    { "bounds", block.kind == MeshKind::Table ? Json() : Json(block.bounds) }, { "arrays", arrays },
    { "field_data", entries } };
}

void Describe(const std::string& file, const Arguments& arguments, Json& entry)
{
  Reading reading({ file }, arguments, {});
  std::vector<BlockSummary> blocks;
  reading.Retrying([&] { blocks = Summarize(*reading.Engine, reading.Asked, reading.Work); });
  const RunMetadata& metadata = reading.Engine->GetMetadata();
  if (!arguments.asJson)
  {
    PrintFile(file, metadata, blocks);
    return;
  }
  entry.update({ { "format", reading.Format }, { "times", metadata.times },
    { "sample_counts", metadata.sampleCounts }, { "warnings", Json::array() } });
  for (const Diagnostic& warning : reading.Work.warnings->All())
  {
    entry["warnings"].push_back(warning.ToString());
  }
  for (const BlockSummary& block : blocks)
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
