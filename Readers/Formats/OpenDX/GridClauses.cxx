// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/GridClauses.h"

#include "Core/Limits.h"

namespace fieldreaders::dx
{
bool GridClauses::ReadCounts(Tokens& tokens, std::size_t usualAxes)
{
  if (!tokens.Accept({ "counts", "count" }) &&
    !(this->AxisCounts.empty() && tokens.IsAt(Token::Kind::Number)))
  {
    return false;
  }
  this->AxisCounts.clear();
  do
  {
    if (this->AxisCounts.size() == 3)
    {
      throw tokens.Unexpected("no more counts, since a grid has at most three dimensions");
    }
    this->AxisCounts.push_back(tokens.Integer("counts", 1));
  } while (tokens.IsAt(Token::Kind::Number) &&
    (!tokens.Peek().startsLine || this->AxisCounts.size() < usualAxes));
  return true;
}

bool GridClauses::ReadVector(Tokens& tokens)
{
  const bool isOrigin = tokens.Accept({ "origin" });
  if (!isOrigin && !tokens.Accept({ "delta", "deltas" }))
  {
    return false;
  }
  std::vector<double>& vector = isOrigin ? this->Origin : this->Deltas.emplace_back();
  vector.clear();
  do
  {
    if (vector.size() == limits::Components)
    {
      throw tokens.Unexpected(
        Message("no more than the limit of ", limits::Components, " components"));
    }
    vector.push_back(tokens.Number(isOrigin ? "origin" : "delta"));
  } while (tokens.IsAt(Token::Kind::Number));
  return true;
}

const std::vector<std::int64_t>& GridClauses::Counts(Tokens& tokens) const
{
  if (this->AxisCounts.empty())
  {
    throw tokens.Unexpected("counts");
  }
  return this->AxisCounts;
}

std::vector<Term> GridClauses::Terms(
  const Object& object, const std::vector<std::int64_t>& counts) const
{
  if (!this->Deltas.empty() && this->Deltas.size() != counts.size())
  {
    throw object.ErrorAt(Message("expected ", counts.size(),
      " delta vectors, one for each count, found ", this->Deltas.size()));
  }
  const std::size_t widthOfDeltas =
    this->Deltas.empty() ? counts.size() : this->Deltas.front().size();
  const std::size_t width = this->Origin.empty() ? widthOfDeltas : this->Origin.size();
  std::vector<Term> terms(
    counts.size(), Term{ 1, std::vector<double>(width), std::vector<double>(width), nullptr });
  for (std::size_t axis = 0; axis < terms.size(); ++axis)
  {
    terms[axis].count = counts[axis];
    if (!this->Deltas.empty())
    {
      terms[axis].delta = this->Deltas[axis];
    }
    else if (axis < width)
    {
      terms[axis].delta[axis] = 1;
    }
    if (terms[axis].delta.size() != width)
    {
      throw object.ErrorAt(Message("expected ", width,
        " numbers in the origin and in each delta, found ", terms[axis].delta.size()));
    }
  }
  if (!this->Origin.empty())
  {
    terms.front().origin = this->Origin;
  }
  return terms;
}
}
