// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Pieces.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Model/Tiling.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace fieldreaders::dx
{
namespace
{
struct PieceName
{
  /// The path without the number.
  std::string map;
  std::int64_t number;
};

std::optional<PieceName> ParsePieceName(const std::string& path)
{
  const std::size_t mark = path.rfind("-PE");
  if (mark == std::string::npos || mark < FolderOf(path).size())
  {
    return std::nullopt;
  }
  const std::size_t end = std::min(path.find('.', mark), path.size());
  const std::string digits = path.substr(mark + 3, end - mark - 3);
  if (digits.empty() || !AllDigits(digits))
  {
    return std::nullopt;
  }
  return PieceName{ path.substr(0, mark + 3) + path.substr(end), ParseInteger(digits).value() };
}

/// A whole slab of pieces can be gone and leave no gap between the rest. Only the numbers tell.
void RequireAllNumbers(const std::map<std::int64_t, std::string>& pieces, const std::string& path)
{
  std::int64_t expected = 0;
  for (const auto& piece : pieces)
  {
    if (piece.first != expected)
    {
      throw Error(
        path, Message("a piece is missing: expected -PE", expected, " beside it, found none"));
    }
    ++expected;
  }
}
}

std::vector<FileSet> GroupPieces(const std::vector<std::string>& paths, bool findsOthers)
{
  std::map<std::string, std::map<std::int64_t, std::string>> maps;
  std::set<std::string> folders;
  const auto note = [&](const std::string& path)
  {
    if (const std::optional<PieceName> name = ParsePieceName(path))
    {
      maps[name->map].emplace(name->number, path);
    }
  };
  for (const std::string& path : paths)
  {
    note(path);
    if (!findsOthers || !folders.insert(FolderOf(path)).second)
    {
      continue;
    }
    for (const std::string& name : ListFolder(FolderOf(path)))
    {
      note(FolderOf(path) + name);
    }
  }

  std::vector<FileSet> sets;
  for (const std::string& path : paths)
  {
    const std::optional<PieceName> name = ParsePieceName(path);
    if (name && findsOthers)
    {
      RequireAllNumbers(maps[name->map], path);
    }
    FileSet set;
    for (const auto& piece : name ? std::exchange(maps[name->map], {})
                                  : std::map<std::int64_t, std::string>{ { 0, path } })
    {
      set.paths.push_back(piece.second);
    }
    if (!set.paths.empty())
    {
      sets.push_back(std::move(set));
    }
  }
  return sets;
}

Block CombinePieces(std::vector<Block> pieces, const FileSet& files)
{
  if (pieces.size() != files.paths.size())
  {
    throw Error(files.paths.front(), "cannot be joined: expected one grid in each piece");
  }
  // Pieces may name their arrays after themselves.
  for (Block& piece : pieces)
  {
    for (std::size_t i = 0; i < std::min(piece.arrays.size(), pieces.front().arrays.size()); ++i)
    {
      piece.arrays[i].name = pieces.front().arrays[i].name;
    }
  }
  JoinedPieces joined = JoinPieces(pieces, Overlaps::FirstPieceHolds);
  if (!joined.whole)
  {
    throw Error(files.paths.front(), joined.obstacle);
  }
  return std::move(*joined.whole);
}
}
