// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/PQR/Atom.h"

#include "Core/Error.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fieldreaders::pqr
{
namespace
{
using WordList = std::vector<std::string_view>;
constexpr std::size_t NumbersPerAtom = 5;

/// Where PDB's fields start, counted from 0. PDB2PQR puts the charge and the radius after z.
namespace column
{
constexpr std::size_t Chain = 21;
constexpr std::size_t ResidueNumber = 22;
constexpr std::size_t InsertionCode = 26;
constexpr std::size_t X = 30;
constexpr std::size_t Charge = 54;
constexpr std::size_t Width = 8;
}

/// Wide numbers run together, as in -100.125-100.250 or 1.660311.4680. Where no sign parts them,
/// each has as many decimals as the last.
WordList SplitTouching(std::string_view word)
{
  const std::size_t decimals = word.size() - 1 - word.rfind('.');
  WordList parts;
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
      const std::size_t own = end == word.size() ? decimals : end - 1 - word.rfind('.', end - 1);
      end = std::min(end, point + 1 + own);
    }
    parts.push_back(word.substr(0, end));
    word.remove_prefix(end);
  }
  return parts;
}

/// Moves words from the end of `words` to the front of `numbers`, until that has `count`.
void TakeFromEnd(WordList& words, std::size_t count, WordList& numbers)
{
  const bool endsInElement = !words.empty() && words.back().size() <= 2 &&
    std::all_of(words.back().begin(), words.back().end(), IsLetter);
  if (endsInElement)
  {
    words.pop_back();
  }
  for (; numbers.size() < count && !words.empty(); words.pop_back())
  {
    const WordList parts = SplitTouching(words.back());
    numbers.insert(numbers.begin(), parts.begin(), parts.end());
  }
}

/// x, y, z, charge and radius.
bool SetNumbers(const WordList& words, Atom& atom)
{
  std::array<double, NumbersPerAtom> numbers{};
  for (std::size_t i = 0; i < numbers.size(); ++i)
  {
    numbers[i] = words.size() == numbers.size() ? ParseNumber(words[i]).value_or(NAN) : NAN;
  }
  atom.position = { numbers[0], numbers[1], numbers[2] };
  atom.charge = numbers[3];
  atom.radius = numbers[4];
  return atom.radius >= 0 &&
    std::all_of(
      numbers.begin(), numbers.end(), [](double number) { return std::isfinite(number); });
}

/// The number may have its chain before it and an insertion code after it.
bool SetResidueNumber(std::string_view word, Atom& atom)
{
  const std::size_t codeLength = word.size() > 1 && IsLetter(word.back()) ? 1 : 0;
  const std::size_t chainLength = word.size() > 1 && IsLetter(word.front()) ? 1 : 0;
  const std::optional<std::int64_t> number =
    ParseInteger(word.substr(chainLength, word.size() - chainLength - codeLength));
  if (!number || *number < std::numeric_limits<int>::min() ||
    *number > std::numeric_limits<int>::max())
  {
    return false;
  }
  atom.residueNumber = static_cast<int>(*number);
  atom.chain = word.substr(0, chainLength);
  atom.insertionCode = word.substr(word.size() - codeLength);
  return true;
}

/// Serial, name, residue and perhaps a chain.
bool SetNames(WordList words, Atom& atom)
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
  atom.name = Printable(words[1]);
  atom.residue = Printable(words[2]);
  if (words.size() == 4)
  {
    atom.chain = Printable(words[3]);
  }
  return true;
}

WordList WordsAfterRecord(std::string_view text)
{
  return Split(text.substr(text.front() == 'A' ? 4 : 6));
}

/// The words before x.
bool SetLabels(WordList words, bool xHasPoint, Atom& atom)
{
  if (words.empty())
  {
    return false;
  }
  if (SetResidueNumber(words.back(), atom))
  {
    words.pop_back();
    return SetNames(words, atom);
  }
  const bool isChain =
    words.size() == 4 && words.back().size() == 1 && IsLetter(words.back().front());
  if (words.size() > 3 && !isChain)
  {
    if (ParseNumber(words.back()))
    {
      return false;
    } // A column too many.
    words.pop_back();
    return SetNames(words, atom);
  }
  // Otherwise x is the residue number of a line that has lost a column.
  return xHasPoint && SetNames(words, atom);
}

std::optional<Atom> ParseByColumns(std::string_view line)
{
  using namespace column;
  if (line.size() <= Charge || line[X - 2] != ' ' || line[X - 1] != ' ')
  {
    return std::nullopt;
  }
  WordList rest = Split(line.substr(Charge));
  WordList numbers;
  TakeFromEnd(rest, 2, numbers);
  for (std::size_t start = Charge - Width; start >= X; start -= Width)
  {
    const std::string_view field = line.substr(start, Width);
    if (!Contains(field, ".") || field.back() == ' ')
    {
      return std::nullopt;
    }
    numbers.insert(numbers.begin(), Trim(field));
  }
  // A number that has outgrown its column runs on into the next, which then has no room to spare.
  const bool zRunsOn = IsDigit(line[Charge]) && line.find('.', Charge) != Charge + 3;
  Atom atom;
  if (zRunsOn || !rest.empty() || !SetNumbers(numbers, atom))
  {
    return std::nullopt;
  }

  WordList words = WordsAfterRecord(line.substr(0, X));
  const std::string_view number = line.substr(ResidueNumber, InsertionCode - ResidueNumber);
  const bool chainTouches = line[Chain - 1] == ' ' && IsDigit(line[Chain]) &&
    (AllDigits(number) || number.front() == '-') && !IsDigit(line[InsertionCode]);
  if (chainTouches)
  {
    const std::string_view both = words.back();
    words.back() = both.substr(0, 1);
    words.push_back(both.substr(1));
  }
  return SetLabels(words, true, atom) ? std::optional(atom) : std::nullopt;
}
}

bool IsAtomRecord(std::string_view line)
{
  return StartsWith(line, "ATOM") || StartsWith(line, "HETATM");
}

bool LooksLikeAtom(std::string_view line)
{
  for (const char* other :
    { "#", "REMARK", "ANISOU", "SIGATM", "SIGUIJ", "CRYST", "CONECT", "MASTER" })
  {
    if (StartsWith(line, other))
    {
      return false;
    }
  }
  const std::size_t record = std::min(line.find_first_of(Blanks), line.size());
  const std::optional<Atom> atom = ParseAtom(Message("ATOM ", line.substr(record)));
  return atom && atom->residueNumber;
}

std::optional<Atom> ParseAtom(std::string_view line)
{
  if (std::optional<Atom> atom = ParseByColumns(line))
  {
    return atom;
  }
  WordList words = WordsAfterRecord(line);
  WordList numbers;
  TakeFromEnd(words, NumbersPerAtom, numbers);
  Atom atom;
  return SetNumbers(numbers, atom) && SetLabels(words, Contains(numbers.front(), "."), atom)
    ? std::optional(atom)
    : std::nullopt;
}
}
