// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Storage_h
#define FieldReaders_Model_Storage_h

#include "Core/Error.h"
#include "Core/IO/Source.h"
#include "Core/System/ByteOrder.h"
#include "Model/Box.h"
#include "Model/ScalarType.h"

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace fieldreaders
{
using TextTest = bool (*)(std::string_view);

/// Numbers separated by white space.
struct Text
{
  bool commasSeparate = false;
  /// A sign right after a number starts the next one.
  bool signsSeparate = false;
  /// '#' starts a comment to the end of the line.
  bool hasComments = false;
  /// Words between the wanted values need not be numbers.
  bool hasOtherWords = false;
  /// People save it from spreadsheets, so decimal commas and empty cells are looked for.
  bool mayBeSpreadsheet = false;
  /// Its lines matter, so no chunk ends within one.
  bool keepsLinesWhole = false;
  /// Tells the comment that ends the numbers, if there is such a one.
  TextTest isClosingComment = nullptr;
  /// Lines between the storage's offset and the first word.
  std::uint64_t skipLines = 0;
};

struct Binary
{
  ByteOrder order = ByteOrder::Little;
};

using SharedNumbers = std::shared_ptr<const std::vector<double>>;

/// A list of samples: item i is origin + i * delta, or else it is listed.
struct Term
{
  std::int64_t count = 1;
  std::vector<double> origin;
  std::vector<double> delta;
  /// If set, origin.size() numbers for each item, which origin is added to.
  SharedNumbers listed;

  double At(std::int64_t item, std::size_t component) const
  {
    if (component >= origin.size())
    {
      return 0;
    }
    return origin[component] +
      (listed ? (*listed)[item * origin.size() + component]
              : static_cast<double>(item) * delta[component]);
  }
};

/// Values that no file holds: every sum of one item from each term, the last term fastest.
/// With no terms, zeros.
struct Computed
{
  std::vector<Term> terms;
};

/// 1 for the listed samples, which rise, and 0 for the rest.
struct Marked
{
  SharedNumbers samples;
};

/// Values that cannot be had. That is an error only if they are asked for.
struct Missing
{
  Error cause;
};

/// Where stored samples belong in their mesh.
struct Layout
{
  Box covers;
  /// The mesh's axes, from the one that varies fastest in the file.
  std::array<int, 3> axes{ 0, 1, 2 };
  /// By the mesh's axis: the file runs from the highest index down.
  std::array<bool, 3> reversed{};

  bool operator==(const Layout& other) const
  {
    return covers == other.covers && axes == other.axes && reversed == other.reversed;
  }
};

/// Where some components of an array lie, for some of its samples.
struct Storage
{
  /// Null for values that no file holds.
  SourcePtr source;
  std::uint64_t offset = 0;
  ScalarType type = ScalarType::Float64;
  std::variant<Text, Binary, Computed, Marked, Missing> encoding;
  /// If set, the values from the offset on have been read already, and lie here.
  std::shared_ptr<const void> memory;
  /// Users get scale * stored + shift.
  double scale = 1;
  double shift = 0;
  /// Sample n starts at value first + n * stride, counted from the offset.
  std::uint64_t first = 0;
  std::uint64_t stride = 1;
  /// Its `width` adjacent values are the array's components from `component` on.
  int width = 1;
  int component = 0;
  Layout layout;

  /// The values from the offset to the last one that is used. It saturates.
  std::uint64_t ValuesSpanned() const
  {
    const std::uint64_t samples = layout.covers.Size();
    return samples == 0
      ? 0
      : SaturatingSum(SaturatingSum(first, width), SaturatingProduct(samples - 1, stride));
  }

  /// The byte after those values, if they are binary. It saturates.
  std::uint64_t EndOfBinary() const
  {
    return SaturatingSum(offset, SaturatingProduct(ValuesSpanned(), SizeOf(type)));
  }
};
}

#endif
