// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Mesh_h
#define FieldReaders_Model_Mesh_h

#include "Model/Array.h"

#include <optional>
#include <variant>

namespace fieldreaders
{
struct Uniform
{
  Index3 points{ 1, 1, 1 };
  Vector3 origin{};
  /// A format may give negative steps; MakeAscending turns them round.
  Vector3 spacing{ 1, 1, 1 };
};

/// Field data of an image whose cells a stride has made smaller than the distance between their
/// samples: that distance along each axis, in cells.
constexpr const char* SampleSpacingInCells = "SampleSpacingInCells";

struct Rectilinear
{
  /// Each rises or falls.
  std::array<SharedNumbers, 3> axes;
};

/// A lattice of points at any positions.
struct Curvilinear
{
  Index3 points{ 1, 1, 1 };
  Array positions;
  /// Users get its cells one by one, as an unstructured grid.
  bool listsCells = false;
};

enum class CellShape
{
  Vertex,
  Line,
  Triangle,
  Quad,
  Tetrahedron,
  Hexahedron
};

struct Unstructured
{
  std::int64_t points = 0;
  Array positions;
  CellShape shape = CellShape::Vertex;
  std::int64_t cells = 0;
  /// Each cell's points, from 0; quads and hexahedra in grid order, the last axis fastest.
  /// Without it, each point is a vertex.
  std::optional<Array> connections;
  /// If set, each point stands for a box of this size, and users get those boxes.
  std::optional<Vector3> voxelSize;
  /// The first piece gets all of it.
  bool isIndivisible = false;
};

/// The rows of a table. Its columns are point arrays.
struct Rows
{
  std::int64_t count = 0;
};

using Mesh = std::variant<Uniform, Rectilinear, Curvilinear, Unstructured, Rows>;

/// What a mesh becomes. Collection is for several blocks, or for kinds that change with time.
enum class MeshKind
{
  Image,
  RectilinearGrid,
  StructuredGrid,
  UnstructuredGrid,
  /// Only analyses make it.
  Surface,
  Table,
  Collection
};

constexpr bool IsStructured(MeshKind kind)
{
  return kind == MeshKind::Image || kind == MeshKind::RectilinearGrid ||
    kind == MeshKind::StructuredGrid;
}

/// Whether its samples lie along axes, even if users get its cells one by one.
inline bool IsLattice(const Mesh& mesh)
{
  return !std::holds_alternative<Unstructured>(mesh) && !std::holds_alternative<Rows>(mesh);
}

/// Points that are each a vertex.
Unstructured Scattered(std::int64_t points, Array positions);

MeshKind KindOf(const Mesh& mesh);
int CornersOf(CellShape shape);

/// The cells between a lattice's points. An axis of one point has one layer.
Index3 CellsBetween(const Index3& points);
/// The cells between some of a lattice's points. A lone plane of points takes the cells beside it.
Box CellsWithin(const Box& points, const Index3& latticePoints);
/// Samples along each axis. An unstructured mesh lists them along the first.
Index3 SampleCounts(const Mesh& mesh, Centering centering);

/// Whether the numbers are finite and never both rise and fall.
bool IsMonotonic(const std::vector<double>& numbers);
SharedNumbers Share(std::vector<double> numbers);
}

#endif
