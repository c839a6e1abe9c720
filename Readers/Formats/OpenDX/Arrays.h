// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Arrays_h
#define FieldReaders_Formats_OpenDX_Arrays_h

#include "Formats/OpenDX/ArrayClauses.h"
#include "Formats/OpenDX/Scope.h"

namespace fieldreaders::dx
{
/// Reads the classes of object that hold numbers of their own: arrays and grids.
class Arrays
{
public:
  explicit Arrays(Scope& file)
    : File(file)
    , In(file.In)
  {
  }

  void ReadDefaultMode();
  void ReadArray(const ObjectPtr& object, bool isConstant);
  void ReadRegularArray(Object& object);
  void ReadGridPositions(Object& object);
  void ReadGridConnections(Object& object);
  /// Call it at the end of the header, from which "data OFFSET" counts.
  void PlaceValuesAfterEnd();

private:
  void ReadDataClause(const ObjectPtr& object, ArrayClauses& clauses, bool isConstant);
  /// One histogram writer leaves out the line that defines the array.
  void ReadBareValues(std::uint64_t points);

  Scope& File;
  Tokens& In;
  Mode DefaultMode;
  /// Of the latest gridpositions.
  std::size_t GridAxes = 3;
  std::uint64_t GridPoints = 0;
  std::vector<ObjectPtr> ValuesAfterEnd;
};
}

#endif
