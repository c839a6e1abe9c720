// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/BOV/BOVFormat.h"

#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Text/Strings.h"
#include "Formats/BOV/DataFiles.h"
#include "Formats/BOV/VisitList.h"
#include "Model/Names.h"

#include <algorithm>

namespace fieldreaders::bov
{
namespace
{
ScalarType TypeOf(const Header& header)
{
  using T = ScalarType;
  const std::string word = header.Has("DATA_FORMAT") ? header.Word("DATA_FORMAT") : "byte";
  const std::optional<T> type = Lookup<T>(
    EndsWith(word, "s") ? word.substr(0, word.size() - 1) : word,
    { { "byte", T::UInt8 }, { "char", T::UInt8 }, { "short", T::Int16 }, { "int", T::Int32 },
      { "integer", T::Int32 }, { "long", T::Int64 }, { "float", T::Float32 },
      { "real", T::Float32 }, { "double", T::Float64 }, { "int8", T::Int8 }, { "int16", T::Int16 },
      { "int32", T::Int32 }, { "int64", T::Int64 }, { "uint8", T::UInt8 }, { "uint16", T::UInt16 },
      { "uint32", T::UInt32 }, { "uint64", T::UInt64 }, { "float32", T::Float32 },
      { "float64", T::Float64 }, { "real*4", T::Float32 }, { "real*8", T::Float64 } });
  if (!type)
  {
    throw header.Unexpected("DATA_FORMAT", "BYTE, SHORT, INT, LONG, FLOAT, DOUBLE or a sized type");
  }
  return *type;
}

ByteOrder OrderOf(const Header& header)
{
  const std::string word = header.Has("DATA_ENDIAN") ? header.Word("DATA_ENDIAN") : "little";
  if (!StartsWith(word, "little") && !StartsWith(word, "big"))
  {
    throw header.Unexpected("DATA_ENDIAN", "LITTLE or BIG");
  }
  return StartsWith(word, "big") ? ByteOrder::Big : ByteOrder::Little;
}

int ComponentsOf(const Header& header)
{
  const std::int64_t count =
    header.Word("DATA_COMPONENTS") == "complex" ? 2 : header.Integer("DATA_COMPONENTS", 1);
  if (count < 1 || count > limits::Components)
  {
    throw header.Unexpected("DATA_COMPONENTS",
      Message("COMPLEX or from 1 to the limit of ", limits::Components, " components"));
  }
  return static_cast<int>(count);
}

Vector3 VectorOf(
  const Header& header, const std::string& keyword, const Index3& samples, double fallback)
{
  if (!header.Has(keyword))
  {
    return { fallback, fallback, fallback };
  }
  std::vector<double> numbers = header.Numbers(keyword, samples[2] == 1 ? 2 : 3);
  numbers.resize(3);
  return { numbers[0], numbers[1], numbers[2] };
}

Uniform MeshOf(const Header& header, const Index3& samples, bool isZonal)
{
  Uniform mesh;
  mesh.origin = VectorOf(header, "BRICK_ORIGIN", samples, 0);
  const Vector3 size = VectorOf(header, "BRICK_SIZE", samples, 1);
  for (int axis = 0; axis < 3; ++axis)
  {
    const bool isFlat = samples[axis] == 1 && (!isZonal || axis == 2);
    if (isFlat)
    {
      continue;
    }
    if (size[axis] == 0)
    {
      throw header.Unexpected("BRICK_SIZE", Message("a size other than 0 along ", "xyz"[axis]));
    }
    mesh.points[axis] = samples[axis] + (isZonal ? 1 : 0);
    mesh.spacing[axis] = size[axis] / static_cast<double>(mesh.points[axis] - 1);
  }
  return mesh;
}

Uniform CellCenters(Uniform mesh)
{
  for (int axis = 0; axis < 3; ++axis)
  {
    mesh.origin[axis] += mesh.points[axis] > 1 ? mesh.spacing[axis] / 2 : 0;
  }
  mesh.points = CellsBetween(mesh.points);
  return mesh;
}

/// Gives `values` their scale.
Array EmptyArray(const Header& header, Storage& values)
{
  Array array;
  const std::string name = Printable(header.Name("VARIABLE"), InvalidBytes::AsLatin1);
  array.name = UniqueNames().Take(name.empty() ? "var" : name);
  array.type = values.type;
  array.width = values.width;
  if (values.type == ScalarType::UInt8 &&
    (header.Has("VARIABLE_MIN") || header.Has("VARIABLE_MAX")))
  {
    array.type = ScalarType::Float32;
    values.shift = header.Number("VARIABLE_MIN", 0);
    values.scale = (header.Number("VARIABLE_MAX", 1) - values.shift) / 255;
  }
  return array;
}

void CheckKeywords(const Header& header, Context& context)
{
  for (const char* keyword : { "DATA_FILE", "DATA_SIZE" })
  {
    if (header.Name(keyword).empty())
    {
      throw Error(header.Path(),
        Message(header.Has("DATA_FILE") || header.Has("DATA_SIZE") ? "the header is incomplete"
                                                                   : "not a BOV header",
          ": expected a ", keyword, " line, found none"));
    }
  }
  if (header.Word("HAS_BOUNDARY") == "true")
  {
    throw header.Unexpected(
      "HAS_BOUNDARY", "false, since bricklets with a boundary layer are not supported,");
  }
  if (header.IsRepeated("DATA_FILE"))
  {
    context.warnings.Add(header.Path(), "DATA_FILE is given more than once; the last one is read");
  }
  for (int axis = 0; axis < 3; ++axis)
  {
    const std::string keyword = std::array{ "BRICK_X_AXIS", "BRICK_Y_AXIS", "BRICK_Z_AXIS" }[axis];
    std::vector<double> unit(3);
    unit[axis] = 1;
    if (header.Has(keyword) && header.Numbers(keyword, 0) != unit)
    {
      context.warnings.Add(
        header.Path(), Message(keyword, " is not the unit axis; it is ignored, as in VisIt"));
    }
  }
}

Block DescribeBrick(const Header& header, bool valuesAtPoints, Context& context)
{
  CheckKeywords(header, context);
  const std::string centering = Lower(header.Name("CENTERING"));
  const bool isZonal = Contains(centering, "zon") || Contains(centering, "cell");
  const DataFiles files(header, isZonal);

  Storage values;
  values.type = TypeOf(header);
  values.encoding = Binary{ OrderOf(header) };
  values.width = ComponentsOf(header);
  values.stride = values.width;

  Block block;
  const Uniform mesh = MeshOf(header, files.Samples(), isZonal);
  block.mesh = isZonal && valuesAtPoints ? CellCenters(mesh) : mesh;
  Array& array = block.arrays.emplace_back(EmptyArray(header, values));
  array.centering = isZonal && !valuesAtPoints ? Centering::Cell : Centering::Point;
  if (context.purpose == Purpose::ReadValues)
  {
    array.storages = files.Locate(values, context.warnings);
  }
  MakeAscending(block);
  return block;
}
}

bool BOVFormat::Recognizes(std::string_view start) const
{
  const std::vector<std::string_view> lines = Split(start, "\r\n");
  const auto isKeywordOrEntry = [](std::string_view line)
  { return StartsWith(KeywordOf(line), "DATA_") || ExtensionOf(Trim(line)) == "bov"; };
  return std::any_of(lines.begin(), lines.end(), isKeywordOrEntry);
}

std::vector<Frame> BOVFormat::Describe(Input& input, Context& context) const
{
  const Header header(input);
  Frame frame;
  frame.time = header.Has("TIME") ? std::optional(header.Number("TIME", 0)) : std::nullopt;
  try
  {
    frame.blocks.push_back(
      DescribeBrick(header, this->GetOptions().Is("ValuesAt", "Points"), context));
  }
  catch (const Error& error)
  {
    frame.error = error;
  }
  std::vector<Frame> frames;
  frames.push_back(std::move(frame));
  return frames;
}

std::vector<FileSet> BOVFormat::GroupFiles(const std::vector<std::string>& paths) const
{
  std::vector<FileSet> sets;
  for (const std::string& path : paths)
  {
    const std::vector<FileSet> steps =
      ExtensionOf(path) == "visit" ? ReadVisitList(path, *this) : Format::GroupFiles({ path });
    sets.insert(sets.end(), steps.begin(), steps.end());
  }
  return sets;
}

RunConventions BOVFormat::Conventions() const
{
  RunConventions conventions;
  conventions.sortsByTime = true;
  conventions.hasFilePerProcess = true;
  conventions.hasSeriesPerVariable = true;
  conventions.listExtension = "visit";
  return conventions;
}

FormatInfo Info()
{
  return { "BOV", { "bov", "visit" },
    options::WithRegion(
      { options::WholeRun(), options::FollowRun(), options::ValuesAt(), options::JoinPieces() }),
    MakeFormat<BOVFormat> };
}
}
