// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_Field_h
#define FieldReaders_Formats_AVS_Field_h

#include "Core/Warnings.h"
#include "Formats/AVS/Header.h"
#include "Model/Storage.h"

namespace fieldreaders::avs
{
enum class FieldKind
{
  Uniform,
  Rectilinear,
  Irregular
};

/// What the keys of a header mean.
struct Field
{
  FieldKind kind = FieldKind::Uniform;
  /// These two leave out a fourth axis.
  int ndim = 1;
  int nspace = 1;
  Index3 points{ 1, 1, 1 };
  /// The length of a fourth axis, whose index is the step.
  std::optional<std::int64_t> dim4;
  /// There is a coordinate, or a pair of extents, for that axis too.
  bool hasFourthCoordinate = false;
  std::optional<std::array<double, 2>> fourthExtent;
  int veclen = 1;
  /// For `long`, Int64 until the length of the data has told its width.
  ScalarType type = ScalarType::Float32;
  /// If the type's name tells it.
  std::optional<ByteOrder> order;
  /// min_ext and max_ext; empty unless both are whole.
  std::vector<std::array<double, 2>> extents;
  /// The extents come from AutoGrid's comments, so its file of coordinates is not needed.
  bool hasCommentedBox = false;
  /// min_val and max_val of the components that have both.
  std::vector<std::array<double, 2>> valueRanges;
  std::int64_t steps = 1;

  int CoordinateCount() const
  {
    return (kind == FieldKind::Rectilinear ? ndim : nspace) + (hasFourthCoordinate ? 1 : 0);
  }
  /// The numbers that make up one component. A fourth axis continues the third.
  Box ValueBox() const { return Box::Of({ points[0], points[1], points[2] * dim4.value_or(1) }); }
  /// The numbers that make up one coordinate.
  Box CoordinateBox(int axis) const;
};

/// The type of `long` data, given whether the data's length fits each width. Throws if neither
/// does.
ScalarType TypeOfLong(bool fitsFourBytes, bool fitsEightBytes, const std::string& path);

Field Interpret(const Header& header, Input& input, Warnings& warnings);

/// The field of a step that gives some keys again. `keys` has those in force, and takes the
/// changes.
Field WithStepKeys(
  Field field, const Header::Entries& changes, Header::Entries& keys, Input& input);

/// The number of the block of lines that a step reads.
std::size_t BlockOfStep(const Header& header, std::size_t step);
}

#endif
