// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFWriter.h"

#include "Core/Limits.h"
#include "Core/Text/Strings.h"
#include "Formats/OVF/FieldData.h"
#include "Model/Frame.h"
#include "Model/Lengths.h"
#include "Values/ValueWriter.h"

namespace fieldreaders::ovf
{
namespace
{
constexpr std::array<const char*, 4> Encodings{ "Automatic", "Binary 4", "Binary 8", "Text" };

/// One line, without the "##" that would start a comment.
std::string AsPlainText(const std::string& text)
{
  constexpr std::size_t longest = 1000;
  std::string plain;
  for (const char letter :
    Printable(Printable(text).substr(0, longest), InvalidBytes::AsUnderscore))
  {
    plain.append(letter == '#' && EndsWith(plain, "#") ? 1 : 0, ' ') += letter;
  }
  return plain;
}

/// One word of a Tcl list.
std::string AsListWord(const std::string& text)
{
  const std::string plain = AsPlainText(text);
  if (plain.find_first_of("{}\"\\") == std::string::npos)
  {
    return plain.empty() || Contains(plain, " ") ? "{" + plain + "}" : plain;
  }
  std::string escaped;
  for (const char letter : plain)
  {
    escaped.append(Contains("{}\"\\ ", { &letter, 1 }) ? 1 : 0, '\\') += letter;
  }
  return escaped;
}

std::string Record(const std::string& key, const std::string& value)
{
  return Message("# ", key, ": ", value, '\n');
}

std::string TitleAndTime(const Map& map)
{
  // The file's title names its own quantity, and would mislabel another.
  const bool isFileArray = map.notes.FieldText(fieldnames::FileArray) == map.values.name;
  const std::optional<std::string> title =
    isFileArray ? map.notes.FieldText(fieldnames::Title) : std::nullopt;
  std::string records = Record("Title", AsPlainText(title.value_or(map.values.name)));
  const DataArray* lines = FindArray(map.notes.fieldData, fieldnames::Description);
  for (std::int64_t i = 0; lines != nullptr && lines->texts && i < lines->count; ++i)
  {
    records += StatesTime(lines->TextAt(i)) ? "" : Record("Desc", AsPlainText(lines->TextAt(i)));
  }
  if (const std::optional<double> time =
        map.time ? map.time : map.notes.FieldNumber(fieldnames::Time))
  {
    records += Record("Desc", Message("Total simulation time:  ", *time, "  s"));
  }
  return records;
}

std::string MeshRecords(const Map& map)
{
  const std::string unit = map.notes.FieldText(fieldnames::LengthUnit).value_or("unspecified");
  const LengthScale scale =
    ScaleBetween(unit, map.notes.FieldText(fieldnames::FileLengthUnit).value_or(unit))
      .value_or(LengthScale{ unit, 0 });
  std::string records =
    Record("meshunit", AsPlainText(scale.unit)) + Record("meshtype", "rectangular");
  const auto add = [&](const char* key, const std::function<double(int)>& lengthAlong)
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      records += Record(Message("xyz"[axis], key), Message(scale.Apply(lengthAlong(axis))));
    }
  };
  const auto low = [&](int axis) { return map.first[axis] - map.step[axis] / 2; };
  add("min", low);
  add("max",
    [&](int axis) { return low(axis) + map.step[axis] * static_cast<double>(map.counts[axis]); });
  add("base", [&](int axis) { return map.first[axis]; });
  add("stepsize", [&](int axis) { return map.step[axis]; });
  for (int axis = 0; axis < 3; ++axis)
  {
    records += Record(Message("xyz"[axis], "nodes"), Message(map.counts[axis]));
  }
  return records;
}

std::string ValueRecords(const DataArray& values)
{
  const std::string name =
    values.name.empty() ? "Field" : values.name.substr(0, limits::LineBytes / 4 / values.width);
  std::string labels;
  std::string units;
  for (int i = 0; i < values.width; ++i)
  {
    const std::string suffix = values.width == 3 ? Message('_', "xyz"[i]) : Message('_', i);
    labels += (i > 0 ? " " : "") + AsListWord(values.width == 1 ? name : name + suffix);
    units += (i > 0 ? " " : "") + AsListWord(values.unit.empty() ? "1" : values.unit);
  }
  return Record("valuedim", Message(values.width)) + Record("valuelabels", labels) +
    Record("valueunits", units);
}

void WriteSegment(const Map& map, const Options& options, Output& output, const Job& job)
{
  const bool fitsFloats = map.values.type == ScalarType::Float32 || SizeOf(map.values.type) < 4;
  const int chosen = options.Integer("Encoding");
  const std::string encoding = Encodings[chosen != 0 ? chosen : 2 - static_cast<int>(fitsFloats)];
  const bool isText = encoding == "Text";
  const ScalarType type = encoding == "Binary 4" ? ScalarType::Float32 : ScalarType::Float64;
  output.Write(Message("# OOMMF OVF 2.0\n# Segment count: 1\n# Begin: Segment\n# Begin: Header\n",
    TitleAndTime(map), MeshRecords(map), ValueRecords(map.values), "# End: Header\n# Begin: Data ",
    encoding, '\n',
    isText ? ""
           : AsLittleEndian(type == ScalarType::Float32 ? 1234567.0 : 123456789012345.0, type)));
  WriteValues(
    map, { false, isText ? std::nullopt : std::optional(type), map.values.width }, output, job);
  output.Write(Message(isText ? "" : "\n", "# End: Data ", encoding, "\n# End: Segment\n"));
}
}

WriterInfo Writer()
{
  const Option encoding = Option::Choice("Encoding", { Encodings.begin(), Encodings.end() },
    "Automatic is binary, in the width of the array.");
  return { { "ovf", "omf", "ohf", "oef", "obf" }, options::ForWriter({ encoding }), 0,
    WriteSegment };
}
}
