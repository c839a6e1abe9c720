// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Objects_h
#define FieldReaders_Formats_OpenDX_Objects_h

#include "Core/Error.h"
#include "Formats/OpenDX/Quantity.h"
#include "Model/Storage.h"
#include "Model/Vectors.h"

#include <map>
#include <tuple>

namespace fieldreaders::dx
{
struct Object;
using ObjectPtr = std::shared_ptr<Object>;

/// An array or constantarray.
struct Stored
{
  std::int64_t items = 0;
  /// Its layout is the list of the items that the file holds.
  Storage storage;
  /// One stored item stands for all.
  bool isConstant = false;
  bool holdsStrings = false;
};

struct Regular
{
  Term term;
  ScalarType type = ScalarType::Float32;
};

/// A productarray or gridpositions. Each term is Stored or Regular.
struct ProductOfTerms
{
  std::vector<ObjectPtr> terms;
};

/// Connections between the neighbors of a lattice, counted in points.
struct Grid
{
  std::vector<std::int64_t> counts;
};

/// A component of a field, or a member of a group or series.
struct Link
{
  /// Empty for a member that has only a number.
  std::string name;
  double position = 0;
  ObjectPtr target;
};

/// It takes the row vector p to p * rows + shift.
struct Transform
{
  std::array<Vector3, 3> rows{ { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } } };
  Vector3 shift{};

  /// Of a step, which is not shifted.
  Vector3 Turn(const Vector3& step) const
  {
    return Moved(Moved(Moved({}, rows[0], step[0]), rows[1], step[1]), rows[2], step[2]);
  }
  Vector3 Move(const Vector3& point) const { return Moved(Turn(point), shift); }
  /// First `inner`, then this one.
  Transform After(const Transform& inner) const
  {
    return { { Turn(inner.rows[0]), Turn(inner.rows[1]), Turn(inner.rows[2]) }, Move(inner.shift) };
  }
  bool operator<(const Transform& other) const
  {
    return std::tie(rows, shift) < std::tie(other.rows, other.shift);
  }
};

struct Container
{
  enum class Kind
  {
    Field,
    Group,
    Series
  };

  Kind kind = Kind::Field;
  std::vector<Link> links;
  /// The class "transform" is a group of one member that has this.
  std::optional<Transform> transform = std::nullopt;
};

/// What "object ID class ..." defines. Cameras and lights have no content.
struct Object
{
  std::variant<std::monostate, Stored, Regular, ProductOfTerms, Grid, Container> content;
  std::string id;
  bool isNamed = false;
  std::map<std::string, std::string> attributes;

  SourcePtr source;
  std::uint64_t offset = 0;
  /// Another object refers to it.
  bool isUsed = false;
  /// Itself and all that it refers to: the longest chain, and how many, counted at each use.
  int depth = 1;
  std::int64_t weight = 1;

  template <class Content>
  const Content* As() const
  {
    return std::get_if<Content>(&content);
  }
  bool IsA(Container::Kind kind) const
  {
    return As<Container>() != nullptr && As<Container>()->kind == kind;
  }
  bool HoldsNumbers() const;
  /// Items of an array, or points of a grid. It saturates.
  std::uint64_t Items() const;
  /// Empty if absent.
  std::string Attribute(const std::string& name) const;
  /// A field's component, or null.
  ObjectPtr Component(const std::string& name) const;
  /// An error at the line that defines it.
  Error ErrorAt(const std::string& cause) const;
};

/// The bits of a number, or a name: object 3 and object "3" are not the same.
using ObjectKey = std::variant<std::uint64_t, std::string>;

/// The objects of one file, in its order.
struct Document
{
  std::vector<ObjectPtr> objects;
  std::map<ObjectKey, ObjectPtr> byId;
  Quantity quantity;
};
}

#endif
