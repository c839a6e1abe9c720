// SPDX-License-Identifier: BSD-3-Clause
#include "C/Pipeline.h"

#include "Formats/Formats.h"

namespace fieldreaders::cinterface
{
namespace
{
PipelineSettings SettingsIn(const Json& request)
{
  PipelineSettings settings;
  settings.revision = request.at("revision");
  settings.format = request.contains("format") ? &FormatNamed(request["format"]) : nullptr;
  settings.paths = PathsFrom(request.at("paths"));
  settings.options = [&request](const OptionTable& table) { return OptionsFrom(table, request); };
  settings.isForDisplay = request.value("for_display", false);
  settings.arrays = request.value("arrays", settings.arrays);
  settings.offersSiblings = request.value("offers_siblings", false);
  return settings;
}

Json UpdatePipeline(PipelineReader& reader, const Call& call)
{
  const PipelineInformation information =
    reader.Update(SettingsIn(call.request), call.job.progress);
  const OutputInformation& output = information.output;
  Json reply{ { "kind", KindNames[static_cast<std::size_t>(output.kind)] },
    { "times", information.times }, { "sample_counts", information.sampleCounts } };
  if (output.grid)
  {
    reply["grid"] = { { "extent", { Index3{}, output.grid->points } },
      { "origin", output.grid->origin }, { "spacing", output.grid->spacing } };
  }
  if (output.pointScalars)
  {
    reply["point_scalars"] = { { "type", NameOf(output.pointScalars->type) },
      { "width", output.pointScalars->width } };
  }
  if (information.arrays)
  {
    reply["arrays"] = *information.arrays;
  }
  return reply;
}

Json ReadForPipeline(PipelineReader& reader, const Call& call)
{
  const Json& request = call.request;
  Piece piece{ request.value("piece", 0), request.value("pieces", 1),
    request.value("ghost_levels", 0) };
  if (request.contains("extent"))
  {
    piece.points = BoxFrom(request["extent"]);
  }
  std::optional<double> time;
  if (request.contains("time"))
  {
    time = request["time"].get<double>();
  }
  const Result result = reader.Read(time, piece, call.job);
  return { { "time", TimeToJson(result.time) }, { "blocks", ToJson(result.blocks, call.host) } };
}
}

Json AnswerPipeline(const Call& call)
{
  PipelineReader& reader = call.Handle().pipeline;
  const std::string action = call.request.at("action");
  Json reply = Json::object();
  if (action == "update")
  {
    reply = UpdatePipeline(reader, call);
  }
  else if (action == "read")
  {
    reply = ReadForPipeline(reader, call);
  }
  else if (action == "find new files")
  {
    reader.FindNewFiles();
  }
  else if (action == "follow")
  {
    reader.Follow();
  }
  else if (action == "list files")
  {
    reply["files"] = PathsToJson(reader.InputFiles());
  }
  else
  {
    throw UsageError(Message("there is no action ", Quoted(action)));
  }
  const PendingMessages pending = reader.TakeMessages();
  reply["new_errors"] = pending.errors;
  reply["new_warnings"] = pending.warnings;
  reply["has_other_steps"] = pending.hasOtherSteps;
  reply["error_message"] = reader.ErrorMessage();
  return reply;
}
}
