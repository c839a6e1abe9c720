// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Frame_h
#define FieldReaders_Model_Frame_h

#include "Core/Error.h"
#include "Model/Mesh.h"

#include <optional>
#include <string>
#include <vector>

namespace fieldreaders
{
/// A header's record, which users get as field data.
struct FieldEntry
{
  std::string name;
  std::variant<std::vector<std::string>, std::vector<double>> values;
  std::string unit = {};
};

/// One mesh with its arrays.
struct Block
{
  std::string name;
  Mesh mesh;
  std::vector<Array> arrays;
  /// A sample is hidden where one of these is not 0.
  std::vector<Array> masks;
  std::vector<FieldEntry> fieldData;

  /// Cells if all its values lie on cells, and otherwise points.
  Centering SampleCentering() const;
  /// The first value of an entry of its field data.
  std::optional<double> FieldNumber(std::string_view entry) const;
  /// Empty if there is no such entry.
  std::string FieldText(std::string_view entry) const;
};

/// Names in the field data that one part of the engine gives and another uses.
namespace fieldnames
{
constexpr const char* Title = "Title";
constexpr const char* Description = "Desc";
constexpr const char* LengthUnit = "meshunit";
constexpr const char* FileLengthUnit = "FileMeshUnit";
constexpr const char* ValueUnits = "valueunits";
constexpr const char* FileArray = "FileArray";
/// "Binary 4", "Binary 8" or "Text".
constexpr const char* FileEncoding = "FileEncoding";
constexpr const char* Time = "SimulationTime";
/// One of `timeunits`. It is absent where the unit is unknown, or the frame has no time.
constexpr const char* TimeUnit = "TimeUnit";
constexpr const char* Stage = "Stage";
constexpr const char* Iteration = "Iteration";
constexpr const char* AppliedField = "AppliedField";
}

namespace timeunits
{
constexpr const char* Seconds = "s";
/// The times only count the frames.
constexpr const char* Index = "index";
}

/// One time step of one file.
struct Frame
{
  std::optional<double> time;
  std::vector<Block> blocks;
  /// Why this step cannot be read. It still has its place in time, and the others still play.
  std::optional<Error> error;
};

/// Turns an axis of a lattice round, together with all that lies on it.
void ReverseAxis(Block& block, int axis);

/// Turns round the axes of a uniform or rectilinear mesh that run downwards.
void MakeAscending(Block& block);

/// Throws if the block passes a limit or does not lie at finite positions.
void CheckBlock(const Block& block, const std::string& path);
}

#endif
