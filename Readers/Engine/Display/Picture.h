// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_Picture_h
#define FieldReaders_Engine_Display_Picture_h

#include "Engine/Display/DefaultDisplay.h"
#include "Model/Operand.h"

#include <nlohmann/json.hpp>

// A Picture is what the plugin applies to a display. Every member is optional. Properties are set
// in the order given, and null, or the absence of one that an earlier picture had, restores it.
//   array           [association, name] to color by
//   isMissing       the data lacks the array that the user chose
//   component       of that array, to color by
//   legend          its title
//   legendStyle     other properties of the legend
//   colors          range, opacity (its points) and palette (properties of the color map)
//   representation  properties of the display; an object stands for those of a proxy within it
//   alone           more of them, for it and its filters, while the view shows nothing else
//   input           properties of the display of its input, while both are visible
//   view            properties of such a view
//   powerAxis       properties of a chart's logarithmic axis, in place of its automatic range
//   camera          the direction from the data to the camera, which has z upwards
//   margin          pixels to keep free round a plane, which takes these shares of a fitted view
namespace fieldreaders
{
/// What the rules need to know of a display, besides its data.
struct DisplayState
{
  /// Its array, if the user chose that. It is empty for a solid color.
  std::optional<std::string> chosenArray;
  bool prefersCells = true;
  /// The component that the user chose; -1 for the length.
  int component = -1;
  /// The representation, such as "Wireframe", if the user chose that.
  std::string chosenStyle;
  /// The display can draw a slice, or a volume, of this kind of data.
  bool canSlice = true;
  bool canDrawVolume = true;
  /// The layer to stay at, or near.
  std::optional<std::int64_t> layer;
  /// A range that the colors must cover too.
  std::optional<std::array<double, 2>> covered;
  /// It is a chart with these series.
  std::optional<std::vector<std::string>> series;

  /// It shows the output of one of ParaView's own filters, further down from ours.
  bool isStockFilter = false;
  /// Of such a filter: the arrays that it, and then its input, would be colored by.
  std::vector<std::string> suggestedArrays;
  /// Of such a filter: it has the points and cells of its input, whose inside was shown.
  bool showsInside = false;
};

/// The array that Apply colors a reader's data by.
std::optional<PlacedArray> UsualColoring(const DataSet& data);

/// `own` is that of the nearest of our analyses up the pipeline, or null for a reader. All
/// processes must call it; those without data give an empty picture.
Picture ChoosePicture(
  const Operand& input, const DefaultDisplay* own, const DisplayState& state, const Ranks& ranks);

/// Whether the values lie along one axis, and so belong in a chart. All processes must call it.
bool IsProfile(const Operand& input, const Ranks& ranks);
}

#endif
