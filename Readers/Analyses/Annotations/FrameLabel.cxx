// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Model/Frame.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders
{
namespace
{
std::string WithDecimals(double number, int decimals)
{
  std::array<char, 400> text{};
  return { text.data(),
    std::to_chars(
      text.data(), text.data() + text.size(), number, std::chars_format::fixed, decimals)
      .ptr };
}

/// The median of the last few gaps, of which one may be that to a repeated time. 0 if there is
/// none.
double UsualGap(const std::vector<double>& times)
{
  std::vector<double> gaps;
  for (std::size_t i = times.size(); i > 1 && gaps.size() < 5; --i)
  {
    gaps.push_back(times[i - 1] - times[i - 2]);
  }
  std::sort(gaps.begin(), gaps.end());
  return gaps.empty() ? 0 : gaps[gaps.size() / 2];
}

/// The unit and the decimals suit the whole run, so that the label keeps its shape while it plays.
std::string InSeconds(double time, const std::vector<double>& times)
{
  const double longest = std::max(times.empty() ? 0 : times.back(), time);
  constexpr std::array<const char*, 6> units{ "s", "ms", "\xC2\xB5s", "ns", "ps", "fs" };
  std::size_t unit = 0;
  double factor = 1;
  for (; longest > 0 && longest * factor < 0.9999 && unit + 1 < units.size(); factor *= 1000)
  {
    ++unit;
  }
  if (times.size() < 2)
  {
    return Message(Rounded(time * factor, 4), ' ', units[unit]);
  }
  const double step = UsualGap(times) * factor;
  const auto hasMoreDecimals = [&](int decimals)
  {
    const double scaled = step * std::pow(10, decimals);
    return scaled < 99 && std::abs(scaled - std::round(scaled)) > 0.02 * scaled;
  };
  int decimals = 0;
  while (decimals < 9 && hasMoreDecimals(decimals))
  {
    ++decimals;
  }
  return Message(WithDecimals(time * factor, decimals), ' ', units[unit]);
}

std::string InMillitesla(const Vector3& field)
{
  const double largest =
    1000 * std::max({ std::abs(field[0]), std::abs(field[1]), std::abs(field[2]) });
  const auto text = [&](int axis)
  {
    return Rounded(
      std::abs(1000 * field[axis]) < 1e-6 * largest + 1e-9 ? 0 : 1000 * field[axis], 4);
  };
  return Message("B = (", text(0), ", ", text(1), ", ", text(2), ") mT");
}

std::string LabelOf(const Operand& frame)
{
  const std::optional<double> simulated = frame.data.FieldNumber(fieldnames::Time);
  const DataArray* field = FindArray(frame.data.fieldData, fieldnames::AppliedField);
  if (frame.time && !frame.HasIndicesForTimes())
  {
    // The time that the file states is in seconds. A list or a filter may have given another.
    const bool isInSeconds = frame.data.FieldText(fieldnames::TimeUnit) == timeunits::Seconds &&
      simulated && std::abs(*simulated - *frame.time) <= UsualGap(frame.times) / 10;
    return "t = " + (isInSeconds ? InSeconds(*simulated, frame.times) : Rounded(*frame.time));
  }
  if (field != nullptr && field->width == 3 && field->count > 0)
  {
    return InMillitesla(field->VectorAt(0));
  }
  return frame.time ? Message("Step ", Rounded(*frame.time, 9)) : "";
}

DataSet Label(const std::vector<Operand>& inputs, const Options& /*options*/, const Job& job)
{
  DataSet table;
  table.kind = MeshKind::Table;
  table.points.arrays.push_back(job.NewTexts("Text", { LabelOf(inputs.front()) }));
  return table;
}
}

Analysis FrameLabel()
{
  Analysis analysis{ "FrameLabel", { "Input" }, {}, Analysis::Output::Table, Label };
  analysis.takesCollections = true;
  analysis.help = "Gives a 'Text' that names a frame: its time in a fitting unit, or else its "
                  "applied field, or else its step.";
  return analysis;
}
}
