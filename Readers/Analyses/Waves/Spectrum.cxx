// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Waves/Displays.h"
#include "Analyses/Waves/Power.h"
#include "Model/TableColumns.h"

namespace fieldreaders
{
namespace
{
/// A table of the frequencies, whose field data and caption name the peaks of `power`.
DataSet FrequenciesWithPeaks(
  const FrequencyAxis& axis, const std::vector<double>& power, const Job& job)
{
  std::vector<double> frequencies(power.size());
  for (std::size_t bin = 0; bin < frequencies.size(); ++bin)
  {
    frequencies[bin] = static_cast<double>(bin) * axis.binWidth;
  }
  std::vector<double> peaks;
  std::string list;
  for (const std::size_t bin : StrongestPeaks(power))
  {
    peaks.push_back(frequencies[bin]);
    list += Message(list.empty() ? "" : ", ", Rounded(frequencies[bin], 4));
  }
  DataSet table;
  table.kind = MeshKind::Table;
  table.points.arrays = { job.NewNumbers(axis.Title("Frequency"), frequencies) };
  if (!peaks.empty())
  {
    table.caption = Message(peaks.size() > 1 ? "Peaks at " : "Peak at ", axis.WithUnit(list));
  }
  table.fieldData = { job.NewNumbers(axis.Title("Peaks"), peaks),
    job.NewTexts("Caption", { table.caption }) };
  return table;
}

DataSet SpectrumOfRun(
  const Operand& input, const Options& options, TimeWindow window, const Job& job)
{
  const WaveRun run(input, options, job);
  const RunPower power = PowerOf(run, TimeTransform(run.Times(), window), job);
  DataSet table = FrequenciesWithPeaks(run.Frequencies(), power.ofSamples, job);
  table.points.arrays.push_back(job.NewNumbers("Power", power.ofSamples));
  table.points.arrays.push_back(job.NewNumbers("Power of mean", power.ofMean));
  if (job.ranks.index > 0)
  {
    for (DataArray& column : table.points.arrays)
    {
      column = job.Pick(column, {});
    }
  }
  return table;
}

/// The first column that has one of these names, or null.
const DataArray* ColumnCalled(const DataSet& table, std::initializer_list<const char*> names)
{
  for (const DataArray& column : table.points.arrays)
  {
    if (!column.texts &&
      std::any_of(
        names.begin(), names.end(), [&](const char* name) { return IsColumn(column.name, name); }))
    {
      return &column;
    }
  }
  return nullptr;
}

/// For each row of the components' transforms, the sum of their squares.
std::vector<double> SquaresOfTransforms(
  const std::vector<const DataArray*>& components, const TimeGrid& grid, TimeWindow window)
{
  constexpr std::size_t columns = 4;
  std::vector<float> changes(TimeTransform::RowsFor(grid) * columns);
  for (std::size_t i = 0; i < grid.frames.size(); ++i)
  {
    for (std::size_t column = 0; column < components.size(); ++column)
    {
      const DataArray& component = *components[column];
      const double value = component.At(static_cast<std::int64_t>(grid.frames[i]));
      const double start = component.At(static_cast<std::int64_t>(grid.frames.front()));
      changes[i * columns + column] = static_cast<float>(value - start);
      if (!std::isfinite(changes[i * columns + column]))
      {
        throw UsageError(Message("expected a number for ", Quoted(component.name), " in row ",
          grid.frames[i], ", found ", value, "; set Frames to leave it out"));
      }
    }
  }
  TimeTransform(grid, window).Apply(changes.data(), columns);
  std::vector<double> squares(grid.count);
  for (std::size_t i = 0; i < grid.count * columns; ++i)
  {
    squares[i / columns] += std::pow(static_cast<double>(changes[i]), 2);
  }
  return squares;
}

DataSet SpectrumOfTable(
  const DataSet& rows, const Options& options, TimeWindow window, const Job& job)
{
  const DataArray* time = ColumnCalled(rows, { "t", "time", "Simulation time", "Sim Time" });
  std::vector<const DataArray*> components;
  for (const char* name : { "mx", "my", "mz" })
  {
    if (const DataArray* column = ColumnCalled(rows, { name }))
    {
      components.push_back(column);
    }
  }
  if (time == nullptr || components.empty())
  {
    throw UsageError(Message("expected a table with the time and mx, my or mz, found no ",
      time == nullptr ? "time" : "magnetization",
      "; take the table of a run in time, or its frames"));
  }
  std::vector<double> times(time->count);
  for (std::int64_t row = 0; row < time->count; ++row)
  {
    times[row] = time->At(row);
  }
  const TimeGrid grid(times, options, "row", *job.warnings);
  job.progress.Report(0.5);
  const std::vector<double> power = PowerInBins(SquaresOfTransforms(components, grid, window));
  DataSet table = FrequenciesWithPeaks({ grid, time->unit == "s" }, power, job);
  table.points.arrays.push_back(job.NewNumbers("Power of mean", power));
  return table;
}

DataSet SpectrumOf(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const Operand& input = inputs.front();
  const TimeWindow window = options.Is("Window", "Hann") ? TimeWindow::Hann : TimeWindow::None;
  if (input.data.kind != MeshKind::Table)
  {
    return SpectrumOfRun(input, options, window, job);
  }
  // The first process has all rows of a table.
  DataSet none;
  none.kind = MeshKind::Table;
  return job.ranks.index == 0 ? SpectrumOfTable(input.data, options, window, job) : none;
}
}

Analysis Spectrum()
{
  const Option window = Option::Choice(
    "Window", { "None", "Hann" }, "Hann widens the peaks, and lowers the floor between them.");
  Analysis analysis{ "Spectrum", { "Input" }, WaveRun::WithOptions({ window }),
    Analysis::Output::Table, SpectrumOf };
  analysis.readsRun = true;
  analysis.needsGhosts = true;
  analysis.help = "Gives the power spectrum of a run as a table: 'Frequency (GHz)', 'Power', which "
                  "is the mean of the cells' power, and 'Power of mean'. A run's table gives only "
                  "the last. The field array 'Peaks (GHz)' lists the strongest peaks.";
  analysis.display = SpectrumDisplay();
  return analysis;
}
}
