// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_PQR_AtomColumns_h
#define FieldReaders_Formats_PQR_AtomColumns_h

#include "Formats/PQR/Atom.h"
#include "Model/Frame.h"

namespace fieldreaders::pqr
{
/// Lines mix names and numbers, so the atoms are held in memory once they have been parsed.
class AtomColumns
{
public:
  void Reserve(std::size_t count);
  void Append(const Atom& atom);
  void Append(const AtomColumns& other);
  bool IsEmpty() const { return this->Radii.empty(); }

  /// A PDB file has occupancies and B-factors in the columns of the charges and radii.
  bool LookLikeBFactors() const;
  Block TakeBlock();

private:
  std::vector<double> Positions;
  std::vector<double> Charges;
  std::vector<double> Radii;
  std::vector<std::int32_t> ResidueNumbers;
  TextColumn Names;
  TextColumn Residues;
  TextColumn Chains;
  TextColumn InsertionCodes;
};
}

#endif
