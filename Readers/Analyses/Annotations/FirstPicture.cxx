// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"
#include "Core/Text/Strings.h"
#include "Engine/Display/MeshPicture.h"

// The rules of the picture that Apply gives. Source is "Reader", the name of the analysis that made
// the data, "Caption" for its second output, or empty for another's filter further down.
namespace fieldreaders
{
namespace
{
std::optional<PlacedArray> ChooseColoring(const DataSet& data, const std::string& source)
{
  const char* const own = source == "SkyrmionNumber" ? "Skyrmion density" : derived::Contrast;
  std::optional<PlacedArray> found = FindArray(data, own, true);
  found = found ? found : FindArray(data, derived::ColorWheel, true);
  for (const ArrayUse use : { ArrayUse::Scalars, ArrayUse::Vectors, ArrayUse::None })
  {
    found = found
      ? found
      : FindArray(data, [&](const DataArray& array) { return array.use == use && !array.texts; });
  }
  return found;
}

std::string LegendOf(const DataArray& array)
{
  return array.unit.empty() || Contains(array.name, "(" + array.unit) ||
      Contains(array.name, "[" + array.unit)
    ? array.name
    : Message(array.name, " (", array.unit, ")");
}

Picture PictureOf(const Operand& input, const Options& options, const Ranks& ranks)
{
  std::vector<const DataSet*> blocks;

  blocks.resize(input.data.Count(Centering::Point) > 0 ? 1 : 0, &input.data);
  for (const DataSet& block : input.otherBlocks)
  {
    blocks.resize(blocks.size() + (block.Count(Centering::Point) > 0 ? 1 : 0), &block);
  }
  const std::string source = options.Text("Source");
  const std::string coloredBy = options.Text("ColoredBy");
  if (source == "ColorWheelKey")
  {
    // ParaView 5.11 has the one size, and later versions the other.
    return { { "representation",
      { { "Position2", { 0.2, 0.24 } }, { "ImageScale", 0.24 },
        { "WindowLocation", "Upper Right Corner" } } } };
  }
  if (source == "Caption")
  {
    // The corners are those of the frame's label, the key, the legend and the axes.
    return { { "representation", { { "WindowLocation", "Lower Center" } } } };
  }
  if (input.data.kind == MeshKind::Table)
  {
    return ChartOf(input.data, source);
  }
  const std::optional<PlacedArray> coloring = ChooseColoring(input.data, source);
  const bool showsWheel = coloring && derived::IsColor(coloring->array.name);
  const Form form(blocks, ranks);
  const Spread spread(
    coloring && !showsWheel && !source.empty() ? blocks : std::vector<const DataSet*>(),
    coloring ? coloring->array.name : "", coloring ? coloring->centering : Centering::Point, ranks);
  Picture picture = Picture::object();
  if (!source.empty() || (showsWheel && (derived::IsColor(coloredBy) || coloredBy.empty())))
  {
    picture = MeshPicture(
      { input.data, form, source, coloring, spread, input.otherBlocks.empty(), ranks.count == 1 });
  }
  // Another's filter keeps the style that it inherits, such as a wireframe.
  if (source.empty() && !picture.empty() && !form.filmAxis)
  {
    picture["representation"].erase("Representation");
  }
  if (const std::optional<PlacedArray> shown = FindArray(input.data, coloredBy, false))
  {
    picture["legend"] = LegendOf(shown->array);
  }
  return picture;
}

DataSet ChoosePicture(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const Operand& input = inputs.front();
  const std::string own =
    PictureOf(input, options, job.ranks).dump(-1, ' ', true, Picture::error_handler_t::replace);
  DataSet result;
  result.kind = MeshKind::Table;
  result.caption = "{}";
  // The client asks the first process, which may have no data.
  const bool hasData = input.data.Count(Centering::Point) > 0;
  for (const std::vector<double>& text :
    job.ranks.Gather(hasData ? std::vector<double>(own.begin(), own.end()) : std::vector<double>()))
  {
    result.caption = result.caption == "{}" && !text.empty() ? std::string(text.begin(), text.end())
                                                             : result.caption;
  }
  return result;
}
}

Analysis FirstPicture()
{
  Analysis analysis{ "FirstPicture", { "Input" },
    { Option::Text("Source", "What made the data."),
      Option::Text("ColoredBy", "The array that the display has now.") },
    Analysis::Output::Table, ChoosePicture };
  analysis.takesCollections = true;
  analysis.hasCaption = true;
  return analysis;
}
}
