// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_DefaultDisplay_h
#define FieldReaders_Engine_Display_DefaultDisplay_h

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <vector>

namespace fieldreaders
{
class Distribution;
struct ColorScale;
struct DataArray;
struct DataSet;

/// Picture.h lists its members.
using Picture = nlohmann::ordered_json;

/// How the display of an analysis's output differs from that of any other data. Every member is
/// optional.
struct DefaultDisplay
{
  /// The array to color by, if the output has it.
  std::string coloredBy = {};
  /// Changes the picture that the general rules give. That of a table starts empty.
  void (*adjust)(const DataSet& output, Picture& picture) = nullptr;
  /// Changes the colors that the general rules give to one of the output's arrays.
  void (*adjustColors)(
    const DataArray& array, const Distribution& values, ColorScale& colors) = nullptr;
  /// A chart further down the pipeline shows only the series whose names start with one of these.
  std::vector<std::string> seriesOverTime = {};
};
}

#endif
