// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFWriter.h"

#include "Core/Limits.h"
#include "Core/Text/Strings.h"
#include "Formats/OVF/FieldData.h"
#include "Formats/OVF/Labels.h"
#include "Model/Frame.h"
#include "Model/Lengths.h"
#include "Values/ValueWriter.h"

#include <cmath>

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
    if (letter == '#' && EndsWith(plain, "#"))
    {
      plain += ' ';
    }
    plain += letter;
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
    if (Contains("{}\"\\ ", { &letter, 1 }))
    {
      escaped += '\\';
    }
    escaped += letter;
  }
  return escaped;
}

std::string HeaderLine(const std::string& key, const std::string& value)
{
  return Message("# ", key, ": ", value, '\n');
}

std::string TitleAndTime(const ImageArray& image)
{
  // The file's title names its own quantity, and would mislabel another. A name that no label can
  // hold is kept in the title.
  const bool isFileArray = image.frame.FieldText(fieldnames::FileArray) == image.values.name &&
    LabelFor(image.values.name) == image.values.name;
  const std::optional<std::string> title =
    isFileArray ? image.frame.FieldText(fieldnames::Title) : std::nullopt;
  std::string lines = HeaderLine("Title", AsPlainText(title.value_or(image.values.name)));
  const DataArray* descriptions = FindArray(image.frame.fieldData, fieldnames::Description);
  for (std::int64_t i = 0;
       descriptions != nullptr && descriptions->texts && i < descriptions->count; ++i)
  {
    const std::string& text = descriptions->TextAt(i);
    if (!StatesTime(text) && text != NoLengthUnit)
    {
      lines += HeaderLine("Desc", AsPlainText(text));
    }
  }
  if (const std::optional<double> time =
        image.time ? image.time : image.frame.FieldNumber(fieldnames::Time))
  {
    lines += HeaderLine("Desc", Message("Total simulation time:  ", *time, "  s"));
  }
  return lines;
}

std::string MeshLines(const ImageArray& image)
{
  const std::string unit = image.frame.FieldText(fieldnames::LengthUnit).value_or("unspecified");
  const LengthScale scale =
    ScaleBetween(unit, image.frame.FieldText(fieldnames::FileLengthUnit).value_or(unit))
      .value_or(LengthScale{ unit, 0 });
  std::string lines = unit == "unspecified"
    ? HeaderLine("Desc", NoLengthUnit) + HeaderLine("meshunit", "m")
    : HeaderLine("meshunit", AsPlainText(scale.unit));
  lines += HeaderLine("meshtype", "rectangular");
  const auto add = [&](const char* key, const std::function<double(int)>& lengthAlong)
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      lines += HeaderLine(Message("xyz"[axis], key), Message(scale.Apply(lengthAlong(axis))));
    }
  };
  const auto low = [&](int axis) { return image.first[axis] - image.step[axis] / 2; };
  add("min", low);
  add("max",
    [&](int axis)
    { return low(axis) + image.step[axis] * static_cast<double>(image.counts[axis]); });
  add("base", [&](int axis) { return image.first[axis]; });
  add("stepsize", [&](int axis) { return image.step[axis]; });
  for (int axis = 0; axis < 3; ++axis)
  {
    lines += HeaderLine(Message("xyz"[axis], "nodes"), Message(image.counts[axis]));
  }
  return lines;
}

std::string ValueLines(const DataArray& values)
{
  const std::string name = LabelFor(values.name.substr(0, limits::LineBytes / 4 / values.width));
  std::string labels;
  std::string units;
  for (int i = 0; i < values.width; ++i)
  {
    const std::string suffix = values.width == 3 ? Message('_', "xyz"[i]) : Message('_', i);
    labels += (i > 0 ? " " : "") + AsListWord(values.width == 1 ? name : name + suffix);
    units += (i > 0 ? " " : "") + AsListWord(values.unit.empty() ? "1" : values.unit);
  }
  return HeaderLine("valuedim", Message(values.width)) + HeaderLine("valuelabels", labels) +
    HeaderLine("valueunits", units);
}

/// Whether the largest of the values keeps its digits as a float.
bool IsInRangeOfFloats(const DataArray& values)
{
  double largest = 0;
  values.Visit(
    [&](const auto* numbers)
    {
      for (std::int64_t i = 0; i < values.count * values.width; ++i)
      {
        largest = std::max(largest, std::abs(static_cast<double>(numbers[i])));
      }
    });
  return largest == 0 || (largest > 1e-30 && largest <= std::numeric_limits<float>::max());
}

std::string ChooseEncoding(const ImageArray& image, const Options& options)
{
  if (!options.Is("Encoding", "Automatic"))
  {
    return Encodings[options.Integer("Encoding")];
  }
  const DataArray& values = image.values;
  // Calculator gives doubles, but mumax+ takes an edited state only as Binary 4.
  const bool staysNarrow = values.width == 3 && values.type == ScalarType::Float64 &&
    image.frame.FieldText(fieldnames::FileEncoding) == "Binary 4" && IsInRangeOfFloats(values);
  return staysNarrow || values.type == ScalarType::Float32 || SizeOf(values.type) < 4 ? "Binary 4"
                                                                                      : "Binary 8";
}

void WriteSegment(const ImageArray& image, const Options& options, Output& output, const Job& job)
{
  const std::string encoding = ChooseEncoding(image, options);
  const bool isText = encoding == "Text";
  const ScalarType type = encoding == "Binary 4" ? ScalarType::Float32 : ScalarType::Float64;
  output.Write(Message("# OOMMF OVF 2.0\n# Segment count: 1\n# Begin: Segment\n# Begin: Header\n",
    TitleAndTime(image), MeshLines(image), ValueLines(image.values),
    "# End: Header\n# Begin: Data ", encoding, '\n',
    isText ? ""
           : AsLittleEndian(type == ScalarType::Float32 ? 1234567.0 : 123456789012345.0, type)));
  WriteValues(
    image, { false, isText ? std::nullopt : std::optional(type), image.values.width }, output, job);
  output.Write(Message(isText ? "" : "\n", "# End: Data ", encoding, "\n# End: Segment\n"));
}
}

WriterInfo Writer()
{
  const Option encoding = Option::Choice("Encoding", { Encodings.begin(), Encodings.end() },
    "Automatic is binary. Vectors that were read as Binary 4 stay so, and other arrays keep their "
    "own width.");
  return { "OVF", { "ovf", "omf", "ohf", "oef", "obf" }, options::ForWriter({ encoding }), 0,
    Centering::Cell, WriteSegment };
}
}
