// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Array_h
#define FieldReaders_Model_Array_h

#include "Model/Storage.h"

#include <map>
#include <string>
#include <unordered_map>
#include <vector>

namespace fieldreaders
{
enum class Centering
{
  Point,
  Cell
};

/// Whether a 3-vector is a magnetization, whose zeros are empty space.
enum class Magnetization
{
  No,
  /// The names do not tell.
  Possible,
  /// The labels say so, but some writers label every vector alike.
  Labelled,
  Yes
};

using SharedTexts = std::shared_ptr<const std::vector<std::string>>;

/// What an array is, wherever its values lie.
struct ArrayInfo
{
  std::string name;
  std::string unit;
  Centering centering = Centering::Point;
  /// The type of the output.
  ScalarType type = ScalarType::Float64;
  int width = 1;
  Magnetization magnetization = Magnetization::No;
  /// If it is made of scalar arrays, their names.
  std::vector<std::string> components;

  bool operator==(const ArrayInfo& other) const;
};

struct Array : ArrayInfo
{
  /// Together they give every component of every sample. Where two overlap, the later holds.
  std::vector<Storage> storages;
  /// If set, it is an array of strings, and its values are places in this list.
  SharedTexts texts;

  /// Adds a storage that gives the next components.
  void Append(Storage storage);
};

/// An unnamed array of all that `storage` holds, in its type.
Array ArrayOf(Storage storage);

/// A list of doubles or 32-bit integers that a format has parsed itself.
Array ArrayOf(std::vector<double> values, int width = 1);
Array ArrayOf(std::vector<std::int32_t> values);

/// Pads an array of one or two coordinates with zeros.
Array AsPositions(Array coordinates);

/// Collects strings, keeping each distinct one once. It gives them out in printable UTF-8.
class TextColumn
{
public:
  void Append(std::string_view text);
  void Append(const TextColumn& other);

  const std::vector<std::int32_t>& Places() const { return this->Values; }
  SharedTexts Texts() const;

private:
  std::int32_t PlaceOf(std::string_view text);

  std::unordered_map<std::string, std::int32_t> Known;
  std::vector<std::string> Distinct;
  std::vector<std::int32_t> Values;
};

Array ArrayOf(const TextColumn& column);
}

#endif
