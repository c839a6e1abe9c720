// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/PQR/AtomColumns.h"

#include "Core/System/Memory.h"

#include <algorithm>
#include <numeric>

namespace fieldreaders::pqr
{
void AtomColumns::Reserve(std::size_t count)
{
  constexpr std::uint64_t bytesPerAtom = 64;
  RequireMemory(2 * bytesPerAtom * count);
  this->Positions.reserve(3 * count);
  this->Charges.reserve(count);
  this->Radii.reserve(count);
  this->ResidueNumbers.reserve(count);
}

void AtomColumns::Append(const Atom& atom)
{
  this->Positions.insert(this->Positions.end(), atom.position.begin(), atom.position.end());
  this->Charges.push_back(atom.charge);
  this->Radii.push_back(atom.radius);
  this->ResidueNumbers.push_back(atom.residueNumber.value_or(0));
  this->Names.Append(atom.name);
  this->Residues.Append(atom.residue);
  this->Chains.Append(atom.chain);
  this->InsertionCodes.Append(atom.insertionCode);
}

void AtomColumns::Append(const AtomColumns& other)
{
  if (const std::size_t count = this->Radii.size() + other.Radii.size();
      count > this->Radii.capacity())
  {
    this->Reserve(2 * count);
  }
  const auto append = [](auto& own, const auto& more)
  { own.insert(own.end(), more.begin(), more.end()); };
  append(this->Positions, other.Positions);
  append(this->Charges, other.Charges);
  append(this->Radii, other.Radii);
  append(this->ResidueNumbers, other.ResidueNumbers);
  this->Names.Append(other.Names);
  this->Residues.Append(other.Residues);
  this->Chains.Append(other.Chains);
  this->InsertionCodes.Append(other.InsertionCodes);
}

bool AtomColumns::LookLikeBFactors() const
{
  constexpr double largestUsualRadius = 5;
  return std::all_of(this->Charges.begin(), this->Charges.end(),
           [](double charge) { return charge >= 0 && charge <= 1; }) &&
    std::accumulate(this->Radii.begin(), this->Radii.end(), 0.0) >
    largestUsualRadius * static_cast<double>(this->Radii.size());
}

Block AtomColumns::TakeBlock()
{
  Block block;
  const auto count = static_cast<std::int64_t>(this->Radii.size());
  Unstructured mesh = Scattered(count, ArrayOf(std::move(this->Positions), 3));
  mesh.isIndivisible = true; // A surface needs all atoms together.
  block.mesh = mesh;
  const auto add = [&](const char* name, const char* unit, Array array)
  {
    array.name = name;
    array.unit = unit;
    block.arrays.push_back(std::move(array));
  };
  add("Charge", "e", ArrayOf(std::move(this->Charges)));
  add("Radius", "Angstrom", ArrayOf(std::move(this->Radii)));
  add("Residue number", "", ArrayOf(std::move(this->ResidueNumbers)));
  add("Atom name", "", ArrayOf(this->Names));
  add("Residue name", "", ArrayOf(this->Residues));
  add("Chain", "", ArrayOf(this->Chains));
  add("Insertion code", "", ArrayOf(this->InsertionCodes));
  return block;
}
}
