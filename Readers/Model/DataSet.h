// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_DataSet_h
#define FieldReaders_Model_DataSet_h

#include "Model/Job.h"
#include "Model/Mesh.h"

namespace fieldreaders
{
/// Bits of a sample's flags.
namespace flags
{
/// It is a ghost: another piece has it as its own.
constexpr std::uint8_t Duplicate = 1;
constexpr std::uint8_t HiddenPoint = 2;
constexpr std::uint8_t HiddenCell = 32;

constexpr std::uint8_t Hidden(Centering centering)
{
  return centering == Centering::Cell ? HiddenCell : HiddenPoint;
}
}

/// The arrays on the points, or on the cells.
struct DataSetAttributes
{
  std::vector<DataArray> arrays;
  /// One byte a sample. It is absent if all would be 0.
  DataArray flags;

  bool Has(std::int64_t sample, std::uint8_t flag) const
  {
    return flags && (flags.Values<std::uint8_t>()[sample] & flag) != 0;
  }

  /// Adds an array, which is used as the scalars or the vectors if it is the first such.
  void Add(DataArray array);
};

/// Cell n has the corners from offsets[n] up to offsets[n + 1]. Both arrays are of one type.
struct CellList
{
  DataArray offsets;
  DataArray corners;

  std::int64_t Count() const { return std::max<std::int64_t>(offsets.count - 1, 0); }
};

/// A mesh with its values, or one piece of it, in memory.
struct DataSet
{
  MeshKind kind = MeshKind::Image;
  std::string name;

  /// Of the structured kinds: the indices of its points, and of those of all pieces.
  Box extent;
  Box wholeExtent;
  /// Of an image: point i lies at origin + direction * (spacing * i).
  Vector3 origin{};
  Vector3 spacing{ 1, 1, 1 };
  std::array<Vector3, 3> direction{ { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } } };
  /// Of a rectilinear grid.
  std::array<DataArray, 3> axes;
  /// Of the other kinds of mesh.
  DataArray positions;
  /// Of an unstructured grid or a surface. The engine makes one list, whose cells have `shape`;
  /// where a body is thin, hexahedra may mix with quads, lines and vertices. A host may give
  /// several of any shapes, whose cells are numbered on.
  std::vector<CellList> cellLists;
  CellShape shape = CellShape::Vertex;

  /// The rows of a table count as points.
  DataSetAttributes points;
  DataSetAttributes cells;
  std::vector<DataArray> fieldData;
  /// What an analysis has found, to be written over its picture.
  std::string caption;
  /// Lines that go with an analysis's table, as a surface of CellShape::Line.
  std::shared_ptr<const DataSet> paths;

  DataSetAttributes& On(Centering centering)
  {
    return centering == Centering::Cell ? cells : points;
  }
  const DataSetAttributes& On(Centering centering) const
  {
    return centering == Centering::Cell ? cells : points;
  }

  std::int64_t Count(Centering centering) const;
  /// Of a structured kind: the indices of its points or cells.
  Box Indices(Centering centering) const;
  Vector3 PointAt(std::int64_t point) const;
  /// Those of a structured cell come in the order of the grid.
  void CornersOf(std::int64_t cell, std::vector<std::int64_t>& corners) const;
  /// The lowest and the highest corner. With no points, the first is above the second.
  std::array<Vector3, 2> Bounds() const;

  /// The first number or text of a field array, if there is such a one.
  std::optional<double> FieldNumber(const std::string& entry) const;
  std::optional<std::string> FieldText(const std::string& entry) const;
  /// Adds the entries of its source that are missing, unless it still has a reader's field data.
  void RestoreFieldData(const std::vector<DataArray>& ofSource);

  /// The flags, which are made if they are absent.
  std::uint8_t* Flags(Centering centering, const Job& job);
  /// Gives it cells of one shape, whose corners are integers of 32 or 64 bits.
  void SetCells(CellShape cellShape, DataArray corners, const Job& job);
};

/// The narrowest type that can count these corners and these points.
ScalarType IndexType(std::uint64_t corners, std::uint64_t points);

/// Makes each point a vertex.
void SetVertices(DataSet& data, const Job& job);
}

#endif
