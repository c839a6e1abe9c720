// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_Picture_h
#define FieldReaders_Engine_Display_Picture_h

#include "Model/Operand.h"

#include <nlohmann/json.hpp>

namespace fieldreaders
{
/// What a plugin applies. Every member is optional, and properties are set in the order given.
///   array           [association, name] to color by
///   legend          its title
///   representation  properties of the display; an object stands for those of a proxy within it
///   alone           more of them, if the view shows nothing else
///   view            the same for such a view
///   afterReset      those of them to set again when the GUI resets that view
///   colorMap        the same for the array's color map
///   range           to stretch the map's own colors over
///   opacity         the same for the array's opacities
using Picture = nlohmann::ordered_json;

/// The chart of a table that `source` has made; empty if there is no rule for it.
Picture ChartOf(const DataSet& table, const std::string& source);
}

#endif
