// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_PQR_Atom_h
#define FieldReaders_Formats_PQR_Atom_h

#include "Model/Box.h"

#include <optional>
#include <string_view>

namespace fieldreaders::pqr
{
/// Its texts lie in the line that it was read from.
struct Atom
{
  std::string_view name;
  std::string_view residue;
  std::string_view chain;
  /// Some writers leave it out, or put a placeholder.
  std::optional<int> residueNumber;
  std::string_view insertionCode;
  Vector3 position{};
  double charge = 0;
  double radius = 0;
};

bool IsAtomRecord(std::string_view line);

/// Whether a line of no known record would be an atom if it started with ATOM.
bool LooksLikeAtom(std::string_view line);

/// Reads an atom's record by PDB's columns if it keeps to them, and otherwise by its words.
std::optional<Atom> ParseAtom(std::string_view line);
}

#endif
