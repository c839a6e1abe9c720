// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/PQR/PQRFormat.h"

#include "Core/System/Memory.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Strings.h"
#include "Formats/PQR/Atom.h"
#include "Values/TextScan.h"

#include <algorithm>
#include <numeric>

namespace fieldreaders::pqr
{
namespace
{
/// Rows mix names and numbers, so they are parsed here and held in memory.
struct Columns
{
  void Append(const Atom& atom)
  {
    if (radii.size() == radii.capacity())
    {
      constexpr std::uint64_t bytesPerAtom = 64;
      RequireMemory(4 * bytesPerAtom * radii.size());
    }
    positions.insert(positions.end(), atom.position.begin(), atom.position.end());
    charges.push_back(atom.charge);
    radii.push_back(atom.radius);
    residueNumbers.push_back(atom.residueNumber.value_or(0));
    names.Append(atom.name);
    residues.Append(atom.residue);
    chains.Append(atom.chain);
    insertionCodes.Append(atom.insertionCode);
  }

  /// A PDB file has occupancies and B-factors in these columns.
  bool LookLikeBFactors() const
  {
    constexpr double largestUsualRadius = 5;
    return std::all_of(charges.begin(), charges.end(),
             [](double charge) { return charge >= 0 && charge <= 1; }) &&
      std::accumulate(radii.begin(), radii.end(), 0.0) >
      largestUsualRadius * static_cast<double>(radii.size());
  }

  Block TakeBlock()
  {
    Block block;
    const auto count = static_cast<std::int64_t>(radii.size());
    Unstructured mesh = Scattered(count, ArrayOf(std::move(positions), 3));
    mesh.isIndivisible = true; // A surface needs all atoms together.
    block.mesh = mesh;
    const auto add = [&](const char* name, const char* unit, Array array)
    {
      array.name = name;
      array.unit = unit;
      block.arrays.push_back(std::move(array));
    };
    add("Charge", "e", ArrayOf(std::move(charges)));
    add("Radius", "Angstrom", ArrayOf(std::move(radii)));
    add("Residue number", "", ArrayOf(std::move(residueNumbers)));
    add("Atom name", "", ArrayOf(names));
    add("Residue name", "", ArrayOf(residues));
    add("Chain", "", ArrayOf(chains));
    add("Insertion code", "", ArrayOf(insertionCodes));
    return block;
  }

  std::vector<double> positions;
  std::vector<double> charges;
  std::vector<double> radii;
  std::vector<std::int32_t> residueNumbers;
  TextColumn names;
  TextColumn residues;
  TextColumn chains;
  TextColumn insertionCodes;
};

void ReadFirstModel(Input& input, Columns& atoms, Context& context)
{
  Cursor cursor(input);
  cursor.SkipByteOrderMark();
  bool hasOddRecord = false;
  while (const std::optional<std::string_view> line = cursor.ReadLine())
  {
    const std::string_view text = Trim(*line);
    if (StartsWith(text, "ENDMDL") && !atoms.radii.empty())
    {
      break;
    }
    if (!IsAtomRecord(text))
    {
      if (!hasOddRecord && LooksLikeAtom(text))
      {
        hasOddRecord = true;
        context.warnings.Add(
          cursor.LineError(Message("expected ATOM or HETATM, found ", Quoted(Split(text).front())))
            .As(ErrorKind::Doubt),
          "such lines are left out, though they look like atoms");
      }
      continue;
    }
    const std::optional<Atom> atom = ParseAtom(text);
    if (!atom)
    {
      throw cursor.LineError(Message(
        "expected serial, name, residue, number, x, y, z, charge and a radius of 0 or more, found ",
        Quoted(text)));
    }
    atoms.Append(*atom);
    const bool endsWithFile = cursor.Offset() - cursor.LineOffset() == line->size() &&
      !IsBlank(line->back()) && !IsLetter(line->back());
    if (endsWithFile)
    {
      context.warnings.Add(input.Path(), MayBeCutShort);
    }
    if (atoms.radii.size() % 4096 == 0)
    {
      context.progress.Report(cursor.Offset(), input.MaxSize());
      // Atoms are values, not header, so its limit counts from here again.
      cursor.JumpTo(cursor.Offset());
    }
  }
}
}

std::vector<Frame> PQRFormat::Describe(Input& input, Context& context) const
{
  Columns atoms;
  // The format itself has one step, and always the same arrays.
  context.trustedSignature = context.purpose == Purpose::ListSteps;
  if (!context.trustedSignature)
  {
    ReadFirstModel(input, atoms, context);
    if (atoms.radii.empty())
    {
      throw Error(input.Path(), "not a PQR file: expected ATOM or HETATM lines, found none");
    }
    if (atoms.LookLikeBFactors())
    {
      context.warnings.Add(input.Path(),
        "the charges and radii look like the occupancies and B-factors of a PDB file; PDB2PQR "
        "makes a PQR file of one");
    }
    input.Verify();
  }
  return { { std::nullopt, { atoms.TakeBlock() }, std::nullopt } };
}

FormatInfo Info()
{
  return { "PQR", { "pqr" }, {}, [](const Options& /*chosen*/) -> std::unique_ptr<Format> {
            return std::make_unique<PQRFormat>();
          } };
}
}
