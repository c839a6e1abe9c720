// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/Picture.h"

#include "Core/Text/Strings.h"
#include "Engine/Display/Charts.h"
#include "Engine/Display/ColorMaps.h"
#include "Engine/Display/MeshPicture.h"
#include "Engine/Display/Profile.h"

namespace fieldreaders
{
namespace
{
std::vector<const DataSet*> FilledBlocks(const Operand& input)
{
  std::vector<const DataSet*> blocks;
  if (input.data.Count(Centering::Point) > 0)
  {
    blocks.push_back(&input.data);
  }
  for (const DataSet& block : input.otherBlocks)
  {
    if (block.Count(Centering::Point) > 0)
    {
      blocks.push_back(&block);
    }
  }
  return blocks;
}

std::optional<PlacedArray> FirstOfNames(const DataSet& data, const std::vector<std::string>& names)
{
  for (const std::string& name : names)
  {
    const std::string plain = name == derived::FilmTexture ? derived::ColorWheel : name;
    if (std::optional<PlacedArray> found = FindArray(data, plain, true); found && !name.empty())
    {
      return found;
    }
  }
  return std::nullopt;
}

std::optional<PlacedArray> FirstOfUses(const DataSet& data, const std::vector<ArrayUse>& uses)
{
  for (const ArrayUse use : uses)
  {
    if (std::optional<PlacedArray> found =
          FindArray(data, [&](const DataArray& array) { return array.use == use && !array.texts; }))
    {
      return found;
    }
  }
  return std::nullopt;
}

std::optional<PlacedArray> ColoringOnApply(
  const DataSet& data, const DefaultDisplay* own, const DisplayState& state)
{
  if (state.isStockFilter)
  {
    std::vector<std::string> names = state.suggestedArrays;
    names.emplace_back(derived::ColorWheel);
    const std::optional<PlacedArray> found = FirstOfNames(data, names);
    return found ? found : FirstOfUses(data, { ArrayUse::Scalars });
  }
  const std::optional<PlacedArray> found =
    own != nullptr ? FirstOfNames(data, { own->coloredBy }) : std::nullopt;
  return found ? found : UsualColoring(data);
}

std::optional<PlacedArray> ChosenColoring(
  const std::vector<const DataSet*>& blocks, const DisplayState& state)
{
  for (const DataSet* block : blocks)
  {
    if (std::optional<PlacedArray> found =
          FindArray(*block, *state.chosenArray, state.prefersCells);
        found && !state.chosenArray->empty())
    {
      return found;
    }
  }
  return std::nullopt;
}

std::string LegendOf(const DataArray& array)
{
  return array.unit.empty() || Contains(array.name, "(" + array.unit) ||
      Contains(array.name, "[" + array.unit)
    ? array.name
    : Message(array.name, " (", array.unit, ")");
}

Picture ChartPicture(const DataSet& data, const DefaultDisplay* own, const DisplayState& state)
{
  if (state.isStockFilter)
  {
    return own != nullptr && state.series ? ChartOfSeries(*state.series, own->seriesOverTime)
                                          : Picture::object();
  }
  if (own == nullptr)
  {
    return data.kind == MeshKind::Table ? ChartOfRun(data) : ChartOfProfile(data, *state.series);
  }
  Picture picture = Picture::object();
  if (own->adjust != nullptr && data.kind == MeshKind::Table)
  {
    own->adjust(data, picture);
  }
  return picture;
}

void AddColors(const DataSet& data, const DataArray& array, const Distribution& values,
  const DefaultDisplay* own, const DisplayState& state, Picture& picture)
{
  ColorScale colors = ChooseColors(array, values);
  if (own != nullptr && own->adjustColors != nullptr)
  {
    own->adjustColors(array, values, colors);
  }
  if (state.covered)
  {
    colors = Widened(colors, array, *state.covered);
  }
  if (state.isStockFilter && colors.palette == Palette::BlueToRed &&
    MayComeFromPotential(array, data))
  {
    colors.palette = Palette::RedToBlue;
  }
  if (picture["representation"]["BlendMode"] == "Slice")
  {
    colors.leastOpacity = 1;
  }
  picture["colors"] = PictureOfColors(colors);
  picture["legend"] = LegendOf(array);
  // The length of several angles means nothing.
  if (colors.palette == Palette::Hues && array.width > 1)
  {
    picture["component"] = 0;
  }
}
}

std::optional<PlacedArray> UsualColoring(const DataSet& data)
{
  const std::optional<PlacedArray> wheel = FindArray(data, derived::ColorWheel, true);
  return wheel ? wheel
               : FirstOfUses(data, { ArrayUse::Scalars, ArrayUse::Vectors, ArrayUse::None });
}

Picture ChoosePicture(
  const Operand& input, const DefaultDisplay* own, const DisplayState& state, const Ranks& ranks)
{
  const std::vector<const DataSet*> blocks = FilledBlocks(input);
  if (state.series)
  {
    return blocks.empty() ? Picture::object() : ChartPicture(input.data, own, state);
  }
  const std::optional<PlacedArray> usual = ColoringOnApply(input.data, own, state);
  const std::optional<PlacedArray> shown =
    state.chosenArray ? ChosenColoring(blocks, state) : usual;
  const bool showsValues = shown && !derived::IsColor(shown->array.name) && !shown->array.texts;
  const MeshGeometry geometry(blocks, ranks);
  const Distribution values(showsValues ? blocks : std::vector<const DataSet*>(),
    showsValues ? shown->array.name : "", showsValues ? shown->centering : Centering::Point, ranks,
    showsValues && shown->array.width > 1 ? state.component : -1);
  Picture picture = MeshPicture(
    { input.data, geometry, usual, shown, values, state, input.otherBlocks.empty() }, ranks);
  if (blocks.empty())
  {
    return Picture::object();
  }
  if (state.chosenArray && !state.chosenArray->empty() && !shown)
  {
    picture["isMissing"] = true;
  }
  if (showsValues)
  {
    AddColors(input.data, shown->array, values, own, state, picture);
  }
  if (own != nullptr && own->adjust != nullptr && !state.isStockFilter)
  {
    own->adjust(input.data, picture);
  }
  return picture;
}

bool IsProfile(const Operand& input, const Ranks& ranks)
{
  const MeshGeometry geometry(FilledBlocks(input), ranks);
  const bool hasPositions =
    input.data.positions || FindArray(input.data, PositionColumn, false).has_value();
  return geometry.Dimensions() == 1 && geometry.corners > 1 && input.otherBlocks.empty() &&
    hasPositions && !input.data.points.arrays.empty() &&
    !FindArray(input.data, derived::ColorWheel, false);
}
}
