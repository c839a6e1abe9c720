// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/SavedStates.h"

#include "Core/Text/Numbers.h"
#include "Engine/Runs/Times.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
namespace
{
using StateIndex = std::vector<std::pair<double, std::size_t>>;

/// States without a value go together, before all others.
double SortKeyOf(double value)
{
  return std::isnan(value) ? -HUGE_VAL : value;
}

void SortOnce(StateIndex& index, const std::vector<SavedState>& states, double SavedState::*member)
{
  if (!index.empty())
  {
    return;
  }
  index.reserve(states.size());
  for (const SavedState& state : states)
  {
    index.emplace_back(SortKeyOf(state.*member), index.size());
  }
  std::sort(index.begin(), index.end());
}

StateIndex::const_iterator FirstFrom(const StateIndex& index, double key)
{
  return std::lower_bound(index.begin(), index.end(), std::pair(key, std::size_t{ 0 }));
}

std::vector<std::size_t> PlacesOf(const StateIndex& index, double key)
{
  std::vector<std::size_t> places;
  for (auto at = FirstFrom(index, key); at != index.end() && at->first == key; ++at)
  {
    places.push_back(at->second);
  }
  return places;
}

bool AreEqualOrUnstated(double a, double b)
{
  return a == b || std::isnan(a) || std::isnan(b);
}
}

SavedState StateOf(const Frame& frame, const std::optional<SolverName>& name)
{
  SavedState state;
  state.time = frame.time.value_or(state.time);
  if (name && name->stage)
  {
    state.stage = static_cast<double>(*name->stage);
    state.iteration = ParseNumber(name->counter).value_or(0);
    for (const Block& block : frame.blocks)
    {
      state.stage = block.FieldNumber(fieldnames::Stage).value_or(state.stage);
      state.iteration = block.FieldNumber(fieldnames::Iteration).value_or(state.iteration);
    }
  }
  return state;
}

bool Agree(const SavedState& a, const SavedState& b)
{
  return AreEqualOrUnstated(a.stage, b.stage) && AreEqualOrUnstated(a.iteration, b.iteration) &&
    (AreEqualOrUnstated(a.time, b.time) || IsSameTime(a.time, b.time));
}

SavedStates::SavedStates(std::vector<SavedState> states)
  : States(std::move(states))
  , HasIterations(std::any_of(this->States.begin(), this->States.end(),
      [](const SavedState& state) { return !std::isnan(state.iteration); }))
{
}

StateMatch SavedStates::MatchByIteration(const SavedState& frame)
{
  SortOnce(this->ByIteration, this->States, &SavedState::iteration);
  StateMatch match;
  // A run that is started again overwrites its frames and appends to its table, so the last holds.
  for (const std::size_t place : PlacesOf(this->ByIteration, frame.iteration))
  {
    const SavedState& saved = this->States[place];
    if (Agree(saved, frame))
    {
      match = { place, {} };
    }
    else if (!match.place && AreEqualOrUnstated(saved.stage, frame.stage))
    {
      match.doubt = "those of a frame's stage and iteration state another time than the frame";
    }
  }
  return match;
}

std::vector<std::size_t> SavedStates::AtTime(double time)
{
  SortOnce(this->ByTime, this->States, &SavedState::time);
  if (std::isnan(time) || this->ByTime.empty())
  {
    return PlacesOf(this->ByTime, SortKeyOf(time));
  }
  auto nearest = FirstFrom(this->ByTime, time);
  if (nearest == this->ByTime.end() ||
    (nearest != this->ByTime.begin() && time - std::prev(nearest)->first < nearest->first - time))
  {
    --nearest;
  }
  return IsSameTime(nearest->first, time) ? PlacesOf(this->ByTime, nearest->first)
                                          : std::vector<std::size_t>();
}

StateMatch SavedStates::Match(const SavedState& frame,
  const std::function<Turn(std::size_t)>& turnAmong,
  const std::function<bool(std::size_t, std::size_t)>& areEqual)
{
  if (this->HasIterations && !std::isnan(frame.iteration))
  {
    return this->MatchByIteration(frame);
  }
  const std::vector<std::size_t> places = this->AtTime(frame.time);
  if (places.empty())
  {
    return {};
  }
  const Turn turn = turnAmong(places.size());
  if (turn.count == places.size())
  {
    return { places[turn.place], {} };
  }
  const auto isLikeFirst = [&](std::size_t place)
  { return place == places.front() || areEqual(place, places.front()); };
  if ((turn.count == 1 || turn.areCopies) && std::all_of(places.begin(), places.end(), isLikeFirst))
  {
    return { places.front(), {} };
  }
  return { std::nullopt,
    Message("their states cannot be told: ", places.size(), " of those and ", turn.count,
      " of the frames have ",
      std::isnan(frame.time) ? "no time" : "the time " + Rounded(frame.time)) };
}
}
