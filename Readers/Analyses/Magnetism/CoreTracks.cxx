// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"

#include "Analyses/Magnetism/TrackDisplay.h"
#include "Analyses/Magnetism/TrackTable.h"
#include "Analyses/Magnetism/WholeImage.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
/// The middle layer of each film of a stack. Spacers part films, and so does a magnetization that
/// is reversed from one layer to the next.
std::vector<std::int64_t> MiddlesOfFilms(const VectorSamples& vectors, LayerAxes axes)
{
  const Index3 counts = axes.Turned(vectors.Indices().Lengths());
  if (counts[2] == 1)
  {
    return { 0 };
  }
  std::vector<std::array<std::int64_t, 2>> films; // The first and the last layer of each.
  DirectionGrid below;
  DirectionGrid grid;
  for (std::int64_t layer = 0; layer < counts[2]; ++layer, std::swap(below, grid))
  {
    grid.Load(vectors, { { 0, 0, layer }, { counts[0], counts[1], layer + 1 } }, axes);
    bool isMagnetic = false;
    double alignment = 0;
    for (std::int64_t i = 0; i < counts[0] * counts[1]; ++i)
    {
      isMagnetic = isMagnetic || grid.IsFilled(i);
      alignment += layer > 0 ? Dot(grid.At(i), below.At(i)) : 0;
    }
    if (alignment > 0)
    {
      films.back()[1] = layer;
    }
    else if (isMagnetic)
    {
      films.push_back({ layer, layer });
    }
  }
  std::vector<std::int64_t> middles(films.size());
  std::transform(films.begin(), films.end(), middles.begin(),
    [](const auto& film) { return (film[0] + film[1]) / 2; });
  return middles;
}

/// What the first frame decides for the whole run.
struct TrackingPlan
{
  TrackingPlan(const Operand& run, const DataSet& image, const Options& options)
    : units(run, image)
  {
    const VectorSamples vectors(image, options);
    axes = LayerAxes::Chosen(options, vectors.Indices().Lengths());
    const Index3 counts = axes.Turned(vectors.Indices().Lengths());
    const std::int64_t chosen = options.Integer("Layer");
    if (counts[0] < 2 || counts[1] < 2)
    {
      throw UsageError(Message("expected layers of at least 2 x 2 cells, found ", counts[0], " x ",
        counts[1], "; choose another Normal, or a wider Region on the reader"));
    }
    if (chosen >= counts[2])
    {
      throw UsageError(Message("expected a Layer from 0 to ", counts[2] - 1, ", found ", chosen));
    }
    layers = chosen >= 0 ? std::vector{ chosen } : MiddlesOfFilms(vectors, axes);

    const auto [low, high] = image.Bounds();
    const Vector3 size = axes.Turned(Difference(high, low));
    width = std::max(size[0], size[1]);
    pathHeight = high[axes.normal] + width / 200;
  }

  TrackUnits units;
  LayerAxes axes;
  std::vector<std::int64_t> layers;
  double width = 0;
  /// Just above the top face, which would hide them.
  double pathHeight = 0;
};

std::vector<Core> CoresOfFrame(const VectorSamples& vectors, const TrackingPlan& plan)
{
  std::vector<Core> cores;
  for (const std::int64_t layer : plan.layers)
  {
    const std::vector<Core> ofLayer = FindCores(vectors, plan.axes, layer);
    cores.insert(cores.end(), ofLayer.begin(), ofLayer.end());
  }
  return cores;
}

/// Runs `work`, and says in which frame it failed.
void InFrame(std::size_t frame, const std::function<void()>& work)
{
  try
  {
    work();
  }
  catch (const Error& error)
  {
    Diagnostic diagnostic = error.GetDiagnostic();
    if (diagnostic.file.empty())
    {
      diagnostic.text = Message("frame ", frame, ": ", diagnostic.text);
    }
    throw Error(diagnostic);
  }
}

DataSet TrackCores(const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const Operand& run = inputs.front();
  if (run.times.size() < 2 || !run.readFrame)
  {
    throw UsageError("expected a run of at least 2 frames, found 1; tick Whole Run on the reader");
  }
  std::optional<TrackingPlan> plan;
  Tracker tracker;
  const auto follow = [&](const DataSet& image, double time)
  {
    if (!plan)
    {
      plan.emplace(run, image, options);
    }
    tracker.AddFrame(CoresOfFrame(VectorSamples(image, options), *plan), time, plan->width / 4);
  };
  for (std::size_t frame = 0; frame < run.times.size(); ++frame)
  {
    InFrame(frame,
      [&]
      {
        DataSet piece;
        job.ranks.ShareErrors(
          [&]
          {
            job.progress.Report(frame, run.times.size());
            piece = run.readFrame(frame);
          });
        const DataSet image = WholeImage(piece, options, job);
        job.ranks.ShareErrors(
          [&]
          {
            if (image.Count(Centering::Point) > 0)
            {
              follow(image, run.times[frame]);
            }
          });
      });
  }
  if (!plan)
  {
    DataSet table;
    table.kind = MeshKind::Table;
    return table;
  }
  if (tracker.Tracks().empty())
  {
    job.warnings->Add(
      "", "no frame has a skyrmion or a vortex core in the layers that were searched");
  }
  DataSet table = TableOfTracks(tracker.Tracks(), plan->axes, plan->units, job);
  table.paths = std::make_shared<const DataSet>(
    PathsOfTracks(tracker.Tracks(), table, plan->axes, plan->pathHeight, job));
  return table;
}
}

Analysis CoreTracks()
{
  Analysis analysis{ "CoreTracks", { "Input" },
    VectorSamples::WithOptions({ LayerAxes::NormalOption(),
      Option::Integers("Layer", { -1 }, -1,
        "The layer to search, counted from 0. -1 takes the middle layer of each magnetic film.") }),
    Analysis::Output::Table, TrackCores };
  analysis.readsRun = true;
  analysis.hasPaths = true;
  analysis.help = "The position, radius, polarity and velocity of every skyrmion and vortex core "
                  "in every frame of a run, as a table with a row for each core and frame.";
  analysis.display = CoreTracksDisplay();
  return analysis;
}
}
