// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/PQR/Atoms.h"

#include "Core/Cursor.h"
#include "Core/Memory.h"
#include "Core/Numbers.h"
#include "Core/Strings.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fieldreaders::pqr
{
namespace
{
using Words = std::vector<std::string_view>;

constexpr std::size_t NumbersPerAtom = 5;

/// Wide columns run together, as in -100.125-100.250 or 100.1251000.250. Coordinates have three
/// decimals.
Words SplitColumns(std::string_view word)
{
  Words parts;
  while (!word.empty())
  {
    std::size_t end = 1;
    while (end < word.size() && (word[end] != '-' || Lower(word[end - 1]) == 'e'))
    {
      ++end;
    }
    const std::size_t point = word.find('.');
    if (point < end && word.find('.', point + 1) < end)
    {
      end = std::min(end, point + 4);
    }
    parts.push_back(word.substr(0, end));
    word.remove_prefix(end);
  }
  return parts;
}

/// Removes x, y, z, charge and radius from the end of `words`.
bool TakeNumbers(Words& words, Atom& atom)
{
  const bool endsInElement = !words.empty() && words.back().size() <= 2 &&
    std::all_of(words.back().begin(), words.back().end(), IsLetter);
  if (endsInElement)
  {
    words.pop_back();
  }
  std::vector<double> backwards;
  for (; backwards.size() < NumbersPerAtom && !words.empty(); words.pop_back())
  {
    const Words parts = SplitColumns(words.back());
    for (auto part = parts.rbegin(); part != parts.rend(); ++part)
    {
      backwards.push_back(ParseNumber(*part).value_or(NAN));
    }
  }
  if (backwards.size() != NumbersPerAtom ||
    !std::all_of(
      backwards.begin(), backwards.end(), [](double number) { return std::isfinite(number); }))
  {
    return false;
  }
  atom.position = { backwards[4], backwards[3], backwards[2] };
  atom.charge = backwards[1];
  atom.radius = backwards[0];
  return atom.radius >= 0;
}

/// Removes the residue's number, which may have its chain before it and an insertion code after it.
bool TakeResidueNumber(Words& words, Atom& atom)
{
  std::string_view word = words.empty() ? "" : words.back();
  if (word.size() > 1 && IsLetter(word.back()))
  {
    word.remove_suffix(1);
  }
  if (word.size() > 1 && IsLetter(word.front()))
  {
    atom.chain = word.substr(0, 1);
    word.remove_prefix(1);
  }
  const std::optional<std::int64_t> number = ParseInteger(word);
  if (!number || *number < std::numeric_limits<int>::min() ||
    *number > std::numeric_limits<int>::max())
  {
    return false;
  }
  atom.residueNumber = static_cast<int>(*number);
  words.pop_back();
  return true;
}

/// What is left is: serial, name, residue and perhaps a chain.
bool TakeNames(Words words, Atom& atom)
{
  constexpr std::size_t longestName = 4;
  // A residue's name of four letters touches the atom's.
  if (words.size() >= 2 && words.size() <= 3 &&
    words[1].size() > longestName + (words.size() == 3 && words[2].size() > 1 ? 1 : 0))
  {
    const std::string_view both = words[1];
    words[1] = both.substr(0, both.size() - longestName);
    words.insert(words.begin() + 2, both.substr(both.size() - longestName));
  }
  if (words.size() < 3 || words.size() > 4)
  {
    return false;
  }
  atom.name = Printable(words[1], InvalidBytes::AsLatin1);
  atom.residue = Printable(words[2], InvalidBytes::AsLatin1);
  if (words.size() == 4)
  {
    atom.chain = Printable(words[3], InvalidBytes::AsLatin1);
  }
  return true;
}
}

std::vector<Atom> ReadAtoms(Input& input, const Progress& progress)
{
  std::vector<Atom> atoms;
  Cursor cursor(input);
  cursor.SkipByteOrderMark();
  while (const std::optional<std::string_view> line = cursor.ReadLine())
  {
    const std::string_view text = Trim(*line);
    if (StartsWith(text, "ENDMDL") && !atoms.empty())
    {
      break;
    }
    if (!StartsWith(text, "ATOM") && !StartsWith(text, "HETATM"))
    {
      continue;
    }
    if (atoms.size() == atoms.capacity())
    {
      RequireMemory(4 * atoms.size() * sizeof(Atom));
    }
    Words words = Split(text.substr(text.front() == 'A' ? 4 : 6));
    Atom& atom = atoms.emplace_back();
    if (!TakeNumbers(words, atom) || !TakeResidueNumber(words, atom) || !TakeNames(words, atom))
    {
      throw cursor.LineError(Message(
        "expected serial, name, residue, number, x, y, z, charge and a radius of 0 or more, found ",
        Quoted(text)));
    }
    if (atoms.size() % 4096 == 0)
    {
      progress.Report(cursor.Offset(), input.EstimatedSize());
      // Atoms are values, not header, so its limit counts from here again.
      cursor.JumpTo(cursor.Offset());
    }
  }
  if (atoms.empty())
  {
    throw Error(input.Path(), "not a PQR file: expected ATOM or HETATM lines, found none");
  }
  input.Verify();
  return atoms;
}
}
