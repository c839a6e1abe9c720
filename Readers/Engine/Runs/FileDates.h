// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_FileDates_h
#define FieldReaders_Engine_Runs_FileDates_h

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

// What the dates of files tell of the runs that wrote them.
namespace fieldreaders
{
/// Why the files of an earlier run are left out.
constexpr const char* LaterRunByDates =
  "the dates of the files show a later run in the same folder";

bool IsLaterByASecond(const std::string& path, const std::string& other);

/// The places, rising, of those files of a series that the latest of several runs wrote. A solver
/// writes in order, so a step back in the order of writing is a new start. A copy of a folder steps
/// back often, or within a moment, and gives none.
std::vector<std::size_t> LatestRunAmong(
  const std::vector<std::uint64_t>& dates, const std::function<std::string(std::size_t)>& pathAt);
}

#endif
