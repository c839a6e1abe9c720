// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_MagneticArrays_h
#define FieldReaders_Engine_MagneticArrays_h

#include "Engine/Reading/DerivedArrays.h"
#include "Engine/Reading/Region.h"
#include "Engine/Runs/Timeline.h"

namespace fieldreaders
{
/// What a run gains if one of its arrays is a magnetization: derived arrays, and empty cells.
class MagneticArrays
{
public:
  explicit MagneticArrays(const ReaderOptions& options)
    : Settings(options)
  {
  }

  /// Where no name tells, vectors are a magnetization if all that are not zero have one length. It
  /// samples the first step, and others if that one cannot tell.
  void Find(Timeline& steps, const Progress& progress);

  bool RemovesEmptyCells() const { return this->Vectors && this->Settings.removeEmptyCells; }

  /// Adds the derived arrays. Hosts that draw get a texture too, if `drawn` needs one.
  void AddAvailableArrays(std::vector<AvailableArray>& offers, const RunMetadata& metadata,
    const std::optional<Subgrid>& drawn) const;

  /// What to derive in a block, given the names of the arrays that are wanted.
  Derivation DerivationFor(
    Block& block, std::vector<std::string> wanted, bool hidesEmptyCells) const;
  /// OOMMF's Spin has a direction in empty cells too. Only its Magnetization tells which they are.
  void TakeEmptyCellsFrom(const Array& sibling, Derivation& derivation) const;

private:
  ReaderOptions Settings;
  std::optional<ArrayInfo> Vectors;
};
}

#endif
