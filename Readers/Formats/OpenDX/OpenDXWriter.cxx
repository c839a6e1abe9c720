// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/OpenDXWriter.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Formats/OpenDX/Quantity.h"
#include "Values/ValueWriter.h"

#include <algorithm>

// APBS, PyMOL and VMD match these words and line breaks one by one.
namespace fieldreaders::dx
{
namespace
{
/// VMD takes the rest of a longer line for the next one.
std::string AsCommentLine(const std::string& text)
{
  constexpr std::size_t longest = 80;
  return "# " + Printable(Printable(text).substr(0, longest), InvalidBytes::AsUnderscore) + "\n";
}

void WriteMap(const ImageArray& image, const Options& /*options*/, Output& output, const Job& job)
{
  const bool isBinary = ExtensionOf(output.Path()) == "dxbin";
  const std::string counts =
    Message(" counts ", image.counts[0], ' ', image.counts[1], ' ', image.counts[2], '\n');
  std::string header;
  for (const std::string& comment :
    CommentsFor({ image.values.name, image.values.unit, image.time }))
  {
    header += AsCommentLine(comment);
  }
  if (isBinary)
  {
    // Mol* finds where the values start by counting the header's characters, not its bytes.
    std::replace_if(
      header.begin(), header.end(), [](unsigned char byte) { return byte > 127; }, '_');
  }
  output.Write(Message(header, "object 1 class gridpositions", counts, "origin ", image.first[0],
    ' ', image.first[1], ' ', image.first[2], '\n', "delta ", image.step[0], " 0 0\ndelta 0 ",
    image.step[1], " 0\ndelta 0 0 ", image.step[2], '\n', "object 2 class gridconnections", counts,
    "object 3 class array type double rank 0 items ", image.values.count, isBinary ? " binary" : "",
    " data follows\n"));
  WriteValues(
    image, { true, isBinary ? std::optional(ScalarType::Float64) : std::nullopt, 3 }, output, job);
  output.Write(Message(isBinary ? "\n" : "", R"(attribute "dep" string "positions"
object "regular positions regular connections" class field
component "positions" value 1
component "connections" value 2
component "data" value 3
)"));
}
}

WriterInfo Writer()
{
  return { "OpenDX", { "dx", "dx.gz", "dxbin" }, options::ForWriter(), 1, Centering::Point,
    WriteMap };
}
}
