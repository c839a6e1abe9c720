// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_PQR_Atoms_h
#define FieldReaders_Formats_PQR_Atoms_h

#include "Core/Input.h"
#include "Core/Progress.h"
#include "Model/Box.h"

#include <string>
#include <vector>

namespace fieldreaders::pqr
{
struct Atom
{
  std::string name;
  std::string residue;
  std::string chain;
  int residueNumber = 0;
  Vector3 position{};
  double charge = 0;
  double radius = 0;
};

/// The ATOM and HETATM lines of a file's first model. Throws if there is none, or one is bad.
std::vector<Atom> ReadAtoms(Input& input, const Progress& progress);
}

#endif
