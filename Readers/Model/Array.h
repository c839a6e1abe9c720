// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Array_h
#define FieldReaders_Model_Array_h

#include "Model/Storage.h"

#include <string>
#include <vector>

namespace fieldreaders
{
enum class Centering
{
  Point,
  Cell
};

struct Array
{
  std::string name;
  std::string unit;
  Centering centering = Centering::Point;
  /// The type of the output, whose values are scale * stored + shift.
  ScalarType type = ScalarType::Float64;
  double scale = 1;
  double shift = 0;
  int width = 1;
  /// Together they give every component of every sample. Where two overlap, the later holds.
  std::vector<Storage> storages;
  /// A 3-vector whose zeros are empty space.
  bool isMagnetization = false;

  /// Adds a storage that gives the next components.
  void Append(Storage storage);
};

/// An unnamed array of all that `storage` holds, in its type.
Array ArrayOf(Storage storage);

/// Pads an array of one or two coordinates with zeros.
Array AsPositions(Array coordinates);
}

#endif
