// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/Tracks.h"

#include "Model/Vectors.h"

#include <tuple>
#include <utility>

namespace fieldreaders
{
namespace
{
/// Where a track's next core is sought.
struct Forecast
{
  Vector3 position;
  double reach;
};

Forecast ForecastOf(const Track& track, double time, double firstReach)
{
  const Core& last = track.cores.back();
  const double ahead = time - track.times.back();
  // A frame that was saved twice tells no speed.
  for (std::size_t before = track.cores.size() - 1; before-- > 0;)
  {
    const double behind = track.times.back() - track.times[before];
    if (behind > ahead / 10)
    {
      const Vector3 step =
        Moved({}, Difference(last.position, track.cores[before].position), ahead / behind);
      // It may also stop or turn round, or start from rest.
      return { Moved(last.position, step), 2 * LengthOf(step) + 3 * last.size };
    }
  }
  return { last.position, std::max(firstReach, 3 * last.size) };
}

bool MayContinue(const Core& last, const Core& next)
{
  return last.layer == next.layer && last.polarity == next.polarity &&
    last.winding * next.winding > 0;
}

struct Match
{
  double distance;
  std::size_t track;
  std::size_t core;
};

/// The axis along which the cores are spread the most.
int WidestAxis(const std::vector<Core>& cores)
{
  Vector3 spread{};
  for (const Core& core : cores)
  {
    for (int axis = 0; axis < 3; ++axis)
    {
      spread[axis] += std::abs(core.position[axis] - cores.front().position[axis]);
    }
  }
  return static_cast<int>(std::max_element(spread.begin(), spread.end()) - spread.begin());
}

/// The cores of one frame, sorted along an axis so that a search need not visit them all.
struct FreeCores
{
  explicit FreeCores(std::vector<Core> all)
    : cores(std::move(all))
    , isTaken(cores.size())
    , axis(WidestAxis(cores))
  {
    std::stable_sort(cores.begin(), cores.end(),
      [&](const Core& a, const Core& b) { return a.position[axis] < b.position[axis]; });
  }

  std::optional<Match> Nearest(std::size_t track, const Core& last, Forecast forecast) const
  {
    std::optional<Match> best;
    const auto consider = [&](std::size_t core)
    {
      const Vector3 miss = Difference(cores[core].position, forecast.position);
      if (Dot(miss, miss) < forecast.reach * forecast.reach && !isTaken[core] &&
        MayContinue(last, cores[core]))
      {
        forecast.reach = LengthOf(miss);
        best = Match{ forecast.reach, track, core };
      }
      return std::abs(miss[axis]) <= forecast.reach;
    };
    const std::size_t middle =
      std::partition_point(cores.begin(), cores.end(),
        [&](const Core& core) { return core.position[axis] < forecast.position[axis]; }) -
      cores.begin();
    bool goesUp = true;
    bool goesDown = true;
    for (std::size_t away = 0; goesUp || goesDown; ++away)
    {
      goesUp = goesUp && middle + away < cores.size() && consider(middle + away);
      goesDown = goesDown && away < middle && consider(middle - 1 - away);
    }
    return best;
  }

  std::vector<Core> cores;
  std::vector<bool> isTaken;
  int axis;
};
}

std::vector<Vector3> Track::Velocities() const
{
  // Frames that are far closer than the others are one frame that was saved twice.
  const double shortest = (times.back() - times.front()) / static_cast<double>(times.size()) / 100;
  std::vector<Vector3> velocities;
  for (std::size_t i = 0; i < times.size(); ++i)
  {
    std::size_t before = i;
    while (before > 0 && times[i] - times[before] <= shortest)
    {
      --before;
    }
    std::size_t after = i;
    while (after + 1 < times.size() && times[after] - times[i] <= shortest)
    {
      ++after;
    }
    velocities.push_back(Moved({}, Difference(cores[after].position, cores[before].position),
      after > before ? 1 / (times[after] - times[before]) : std::nan("")));
  }
  return velocities;
}

void Tracker::AddFrame(std::vector<Core> cores, double time, double firstReach)
{
  FreeCores found(std::move(cores));
  const auto extend = [&](std::size_t track, std::size_t core)
  {
    this->All[track].cores.push_back(found.cores[core]);
    this->All[track].times.push_back(time);
    this->Open.push_back(track);
    found.isTaken[core] = true;
  };
  // Of tracks that claim one core the nearest gets it, and the others look again.
  std::vector<std::size_t> seeking = std::exchange(this->Open, {});
  while (!seeking.empty())
  {
    std::vector<Match> claims;
    for (const std::size_t number : std::exchange(seeking, {}))
    {
      const Track& track = this->All[number];
      if (const std::optional<Match> claim =
            found.Nearest(number, track.cores.back(), ForecastOf(track, time, firstReach)))
      {
        claims.push_back(*claim);
      }
    }
    std::sort(claims.begin(), claims.end(),
      [](const Match& a, const Match& b)
      { return std::tie(a.distance, a.track) < std::tie(b.distance, b.track); });
    for (const Match& claim : claims)
    {
      if (found.isTaken[claim.core])
      {
        seeking.push_back(claim.track);
      }
      else
      {
        extend(claim.track, claim.core);
      }
    }
  }
  for (std::size_t core = 0; core < found.cores.size(); ++core)
  {
    if (!found.isTaken[core])
    {
      this->All.emplace_back();
      extend(this->All.size() - 1, core);
    }
  }
}
}
