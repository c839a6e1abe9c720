// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/PQR/Atom.h"

#include "Core/Error.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Formats/PQR/WordList.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace fieldreaders::pqr
{
namespace
{
constexpr std::size_t NumbersPerAtom = 5;

/// Where PDB's fields start, counted from 0. PDB2PQR puts the charge and the radius after z.
namespace column
{
constexpr std::size_t Residue = 17;
constexpr std::size_t Chain = 21;
constexpr std::size_t ResidueNumber = 22;
constexpr std::size_t InsertionCode = 26;
constexpr std::size_t X = 30;
constexpr std::size_t Charge = 54;
constexpr std::size_t Width = 8;
}

/// Wide numbers run together, as in -100.125-100.250 or 1.660311.4680. Where no sign parts them,
/// each has as many decimals as the last.
void PrependTouching(std::string_view word, WordList& numbers)
{
  const std::size_t decimals = word.size() - 1 - word.rfind('.');
  for (std::size_t place = 0; !word.empty() && place <= numbers.Size(); ++place)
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
    numbers.Insert(place, word.substr(0, end));
    word.remove_prefix(end);
  }
}

/// Moves words from the end of `words` to the front of `numbers`, until that has `count`.
void TakeFromEnd(WordList& words, std::size_t count, WordList& numbers)
{
  const std::string_view last = words.IsEmpty() ? "0" : words.Last();
  const bool endsInElement = last.size() <= 2 && std::all_of(last.begin(), last.end(), IsLetter);
  if (endsInElement)
  {
    words.TakeLast();
  }
  while (numbers.Size() < count && !words.IsEmpty())
  {
    PrependTouching(words.TakeLast(), numbers);
  }
}

/// x, y, z, charge and radius.
bool SetNumbers(const WordList& words, Atom& atom)
{
  std::array<double, NumbersPerAtom> numbers{};
  for (std::size_t i = 0; i < numbers.size(); ++i)
  {
    numbers[i] = words.Size() == numbers.size() ? ParseNumber(words[i]).value_or(NAN) : NAN;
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
bool SetNames(WordList& words, Atom& atom)
{
  constexpr std::size_t longestName = 4;
  // A residue's name of four letters touches the atom's.
  const bool mayHaveResidueApart = words.Size() == 3 && words[2].size() > 1;
  const std::size_t longestAlone = mayHaveResidueApart ? longestName + 1 : longestName;
  if (words.Size() >= 2 && words.Size() <= 3 && words[1].size() > longestAlone)
  {
    words.SplitWord(1, words[1].size() - longestName);
  }
  // It may touch the chain instead.
  if (words.Size() == 3 && words[2].size() == longestName + 1 && atom.chain.empty() &&
    atom.residueNumber)
  {
    words.SplitWord(2, longestName);
  }
  if (words.Size() < 3 || words.Size() > 4)
  {
    return false;
  }
  atom.name = words[1];
  atom.residue = words[2];
  if (words.Size() == 4)
  {
    atom.chain = words[3];
  }
  return true;
}

WordList WordsAfterRecord(std::string_view text)
{
  return WordList(text.substr(text.front() == 'A' ? 4 : 6));
}

bool IsOneLetter(std::string_view word)
{
  return word.size() == 1 && IsLetter(word.front());
}

/// The words before x.
bool SetLabels(WordList& words, bool xHasPoint, Atom& atom)
{
  if (words.IsEmpty())
  {
    return false;
  }
  // ProDy writes the insertion code apart from the number.
  if (words.Size() >= 5 && IsOneLetter(words.Last()) &&
    SetResidueNumber(words[words.Size() - 2], atom))
  {
    atom.insertionCode = words.TakeLast();
    words.TakeLast();
    return SetNames(words, atom);
  }
  if (SetResidueNumber(words.Last(), atom))
  {
    words.TakeLast();
    return SetNames(words, atom);
  }
  const bool isChain = words.Size() == 4 && IsOneLetter(words.Last());
  if (words.Size() > 3 && !isChain)
  {
    // It is a placeholder for the residue number, unless it is a column too many.
    return !ParseNumber(words.TakeLast()) && SetNames(words, atom);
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
  WordList rest(line.substr(Charge));
  WordList numbers;
  TakeFromEnd(rest, 2, numbers);
  for (std::size_t start = Charge - Width; start >= X; start -= Width)
  {
    const std::string_view field = line.substr(start, Width);
    if (std::count(field.begin(), field.end(), '.') == 0 || field.back() == ' ')
    {
      return std::nullopt;
    }
    numbers.Insert(0, Trim(field));
  }
  // A number that has outgrown its column runs on into the next, which then has no room to spare.
  const bool zRunsOn = IsDigit(line[Charge]) && line.find('.', Charge) != Charge + 3;
  Atom atom;
  if (zRunsOn || !rest.IsEmpty() || !SetNumbers(numbers, atom))
  {
    return std::nullopt;
  }

  WordList words = WordsAfterRecord(line.substr(0, X));
  const std::string_view number = line.substr(ResidueNumber, InsertionCode - ResidueNumber);
  const bool numberFillsColumns =
    (AllDigits(number) || number.front() == '-') && !IsDigit(line[InsertionCode]);
  const bool digitChainTouches = line[Chain - 1] == ' ' && IsDigit(line[Chain]);
  const bool residueTouches =
    IsLetter(line[Chain]) && std::count(&line[Residue], &line[Chain], ' ') == 0;
  if (numberFillsColumns && (digitChainTouches || residueTouches))
  {
    words.SplitAt(number.data());
  }
  if (residueTouches && (numberFillsColumns || number.front() == ' '))
  {
    words.SplitAt(&line[Chain]);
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
  const std::string renamed = Message("ATOM ", line.substr(record));
  const std::optional<Atom> atom = ParseAtom(renamed);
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
  return SetNumbers(numbers, atom) && SetLabels(words, Contains(numbers[0], "."), atom)
    ? std::optional(atom)
    : std::nullopt;
}
}
