// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_DataFiles_h
#define FieldReaders_Formats_AVS_DataFiles_h

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Formats/AVS/Header.h"

#include <variant>

namespace fieldreaders::avs
{
/// Finds the files that lines name. Lines that share a file share its Source, and so one pass.
class DataFiles
{
public:
  DataFiles(const Header& header, Input& input)
    : Keys(header)
    , HeaderFile(input)
  {
  }

  SourcePtr Find(const Line& line);
  /// Where a line that does not go on from an earlier one starts to count.
  std::uint64_t StartOf(const Line& line) const;
  /// It lasts until another source is asked for.
  Input& InputFor(const SourcePtr& source) { return this->Latest.For(source); }

private:
  SourcePtr Search(const Line& line);
  std::string PathOf(const Line& line);

  const Header& Keys;
  Input& HeaderFile;
  /// Failures are kept too, since a loop would repeat the search at every step.
  std::map<std::pair<std::string, Line::FileType>, std::variant<SourcePtr, Error>> Searches;
  CaselessFinder Finder;
  LatestInput Latest;
};
}

#endif
