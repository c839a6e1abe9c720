// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Turns.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Text/Numbers.h"
#include "Engine/Runs/FileFrames.h"
#include "Engine/Runs/FileSeries.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
bool HaveSameBytes(const std::string& a, const std::string& b)
{
  try
  {
    const std::unique_ptr<Input> first = Open(MakeSource(a));
    const std::unique_ptr<Input> second = Open(MakeSource(b));
    for (std::uint64_t offset = 0;; offset += limits::MiB)
    {
      const std::string bytes = first->ReadString(offset, limits::MiB);
      if (bytes != second->ReadString(offset, limits::MiB))
      {
        return false;
      }
      if (bytes.size() < limits::MiB)
      {
        return true;
      }
    }
  }
  catch (const Error&)
  {
    return false; // The file says what is wrong when it is read.
  }
}

/// The path with another counter of as many digits.
std::string WithCounter(std::string path, const SolverName& name, std::int64_t counter)
{
  std::string digits = Message(counter);
  digits.insert(0, name.counter.size() - std::min(name.counter.size(), digits.size()), '0');
  return path.replace(path.rfind(name.counter), name.counter.size(), digits);
}
}

std::optional<double> Turns::TimeOf(const std::string& path)
{
  if (this->Times.empty())
  {
    for (std::size_t set = 0; set < this->Plan->headers.size(); ++set)
    {
      if (!this->Plan->candidates.sets[set].time)
      {
        this->Times.emplace(this->Plan->PathOf(set), this->Plan->headers[set].frames.front().time);
      }
    }
  }
  const auto [entry, isNew] = this->Times.try_emplace(path);
  if (isNew && PathExists(path))
  {
    entry->second = FirstFrameOf(*this->FileFormat, path).time;
  }
  return entry->second;
}

bool Turns::DiffersFromNeighbors(const std::string& path)
{
  const SolverName name = this->FileFormat->ParseSolverName(BaseNameOf(path), {}).value();
  const std::int64_t counter = ParseInteger(name.counter).value_or(0);
  const std::optional<double> time = this->TimeOf(path);
  return time && !name.stage && this->TimeOf(WithCounter(path, name, counter - 1)) != time &&
    this->TimeOf(WithCounter(path, name, counter + 1)) != time;
}

void Turns::CountTurnsBeside(const std::string& path)
{
  // A search has found the run's files already, and has left out those of other runs.
  std::vector<std::string> paths{ path };
  const bool isInRun = this->Plan->candidates.origin == Candidates::Origin::Search &&
    std::any_of(this->Plan->steps.begin(), this->Plan->steps.end(),
      [&](const StepFrames& step) { return this->Plan->PathOf(step) == path; });
  if (isInRun)
  {
    for (const StepFrames& step : this->Plan->steps)
    {
      paths.push_back(this->Plan->PathOf(step));
    }
  }
  else
  {
    paths = WithFilesBeside(paths);
  }

  std::map<std::optional<double>, std::vector<std::string>> byTime;
  std::string latest;
  for (const std::string& own : PathsOf(GroupIntoSeries(*this->FileFormat, paths).front(), paths))
  {
    const bool isFrame = this->FileFormat->ParseSolverName(BaseNameOf(own), {}).has_value();
    if (isFrame && WithoutGz(own) != WithoutGz(latest))
    {
      byTime[this->TimeOf(own)].push_back(own);
      latest = own;
    }
  }
  for (const auto& [time, frames] : byTime)
  {
    const bool areCopies = frames.size() == 2 && HaveSameBytes(frames[0], frames[1]);
    for (std::size_t place = 0; place < frames.size(); ++place)
    {
      this->Known[frames[place]] = { place, frames.size(), areCopies };
    }
  }
}

Turn Turns::Of(const std::string& path, std::size_t saved)
{
  if (saved == 1 && !this->Plan->metadata.timesAreIndices && this->DiffersFromNeighbors(path))
  {
    return {};
  }
  if (this->Known.count(path) == 0)
  {
    this->CountTurnsBeside(path);
  }
  return this->Known[path];
}
}
