// SPDX-License-Identifier: BSD-3-Clause
#include "C/ReaderRequests.h"

#include "Engine/Runs/Folders.h"
#include "Engine/Runs/Times.h"
#include "Engine/Stack.h"
#include "Formats/Formats.h"

#include <algorithm>

namespace fieldreaders::cinterface
{
namespace
{
const char* PlaceName(Centering centering)
{
  return centering == Centering::Cell ? "cells" : "points";
}

Json ArrayInfoToJson(const ArrayInfo& array)
{
  return { { "name", array.name }, { "unit", array.unit }, { "on", PlaceName(array.centering) },
    { "type", NameOf(array.type) }, { "width", array.width } };
}

Json ResultToJson(const Result& result, const Reader& reader, const Call& call)
{
  Json json = NewObject(4);
  json["time"] = TimeToJson(result.time);
  json["has_blocks"] = reader.GetMetadata().kind == MeshKind::Collection;
  json["blocks"] = ToJson(result.blocks, call.host, call.request.value("brief", false));
  return json;
}

std::vector<FileSet> FileSetsFrom(const Json& list)
{
  std::vector<FileSet> sets;
  for (const Json& json : list)
  {
    FileSet& set = sets.emplace_back();
    set.paths = PathsFrom(json.at("paths"));
    set.isOtherVariable = json.at("is_other_variable");
    if (!json.at("time").is_null())
    {
      set.time = json["time"].get<double>();
    }
  }
  const auto isEmpty = [](const FileSet& set) { return set.paths.empty(); };
  if (sets.empty() || std::any_of(sets.begin(), sets.end(), isEmpty))
  {
    throw UsageError("expected at least one set, and a path in each");
  }
  return sets;
}

/// Narrows a region to some of its own samples: along each axis a first, a count and a step.
void Narrow(Region& region, const Json& part)
{
  for (std::size_t axis = 0; axis < 3; ++axis)
  {
    const auto [first, count, step] = part.at(axis).get<std::array<int, 3>>();
    std::int64_t& stride = region.stride[axis];
    if (first < 0 || count < 1 || step < 1 ||
      SaturatingProduct(stride, first + std::int64_t{ count } * step) > (1ULL << 62U))
    {
      throw UsageError("expected a first sample, a count and a step along each axis of the part");
    }
    region.ends[2 * axis] += first * stride;
    stride *= step;
    region.ends[2 * axis + 1] = region.ends[2 * axis] + (count - 1) * stride;
  }
}
}

Reader& ReaderIn(fr_reader* handle)
{
  if (handle == nullptr || !handle->engine)
  {
    throw UsageError("this request needs a reader that has opened files");
  }
  return *handle->engine;
}

Request RequestFrom(const Json& json, Reader& reader)
{
  Request request = reader.DefaultRequest();
  request.isForDisplay = json.value("for_display", false);
  request.step = json.contains("time") ? StepAt(reader.GetMetadata().times, json["time"])
                                       : json.value("step", request.step);
  request.piece = { json.value("piece", 0), json.value("pieces", 1),
    json.value("ghost_levels", 0) };
  if (json.contains("extent"))
  {
    request.piece.points = BoxFrom(json["extent"]);
  }
  if (json.contains("part"))
  {
    Narrow(request.region, json["part"]);
  }
  request.arrays = json.value("switches", request.arrays);
  if (json.contains("arrays"))
  {
    reader.Choose(json["arrays"], request);
  }
  else if (json.value("own_arrays", false))
  {
    const std::vector<AvailableArray> offers = reader.AvailableArrays(request);
    for (std::size_t i = 0; i < offers.size(); ++i)
    {
      const bool isOwn = i < reader.GetMetadata().arrays.size();
      request.arrays.emplace(offers[i].name, isOwn && (offers[i].isOn || offers[i].holdsTexts));
    }
  }
  return request;
}

Json AnswerOpen(const Call& call)
{
  const Json& request = call.request;
  std::optional<Reader>& reader = call.Handle().engine;
  reader.reset();
  call.Handle().readAhead = {};
  const FormatInfo* format = nullptr;
  if (request.contains("sets"))
  {
    format = &FormatNamed(request.at("format"));
    reader.emplace(Reader::Reopen(*format, FileSetsFrom(request["sets"]),
      OptionsFrom(format->options, request), call.job.progress));
  }
  else
  {
    const std::vector<std::string> paths = PathsFrom(request.at("paths"));
    const Run run =
      request.contains("format") ? Run{ &FormatNamed(request["format"]), paths } : RunOf(paths);
    format = run.format;
    reader.emplace(*format, run.paths, OptionsFrom(format->options, request), call.job.progress);
  }
  if (request.value("checks", false))
  {
    reader->RequireReadable();
    reader->WarnAboutRun(*call.job.warnings);
    if (request.contains("arrays"))
    {
      RequestFrom(request, *reader);
    }
  }
  Json reply = NewObject(3);
  reply["format"] = format->name;
  reply["steps"] = reader->StepCount();
  return reply;
}

Json AnswerInformation(const Call& call)
{
  Reader& reader = ReaderIn(call.handle);
  const Request request = RequestFrom(call.request, reader);
  const RunMetadata& metadata = reader.GetMetadata();
  const OutputInformation output = reader.OutputInformationFor(request);
  Json reply{ { "steps", reader.StepCount() }, { "times", metadata.times },
    { "sample_counts", metadata.sampleCounts }, { "is_readable", metadata.firstBlock.has_value() },
    { "has_blocks", metadata.kind == MeshKind::Collection },
    { "kind", KindNames[static_cast<std::size_t>(output.kind)] }, { "arrays", Json::array() },
    { "siblings", Json::array() } };
  for (const AvailableArray& offer : reader.AvailableArrays(request))
  {
    reply["arrays"]
      .emplace_back(ArrayInfoToJson(offer))
      .update({ { "is_on", offer.isOn }, { "holds_texts", offer.holdsTexts } });
  }
  if (call.request.value("lists_siblings", false))
  {
    reply["siblings"] = reader.SiblingNames();
  }
  if (output.grid && metadata.firstBlock)
  {
    reply["grid"] = { { "extent", { Index3{}, output.grid->points } },
      { "origin", output.grid->origin }, { "spacing", output.grid->spacing },
      { "samples", PlaceName(metadata.firstBlock->SampleCentering()) } };
  }
  if (output.pointScalars)
  {
    reply["point_scalars"] = ArrayInfoToJson(*output.pointScalars);
  }
  return reply;
}

Json AnswerFiles(const Call& call)
{
  const RunReport report = ReaderIn(call.handle).Report();
  Json reply{ { "left_out", Json::array() }, { "steps", Json::array() } };
  for (const StepFiles& step : report.steps)
  {
    Json& json = reply["steps"].emplace_back(NewObject(2));
    json["paths"] = PathsToJson(step.files);
    json["table"] = step.table.empty() ? Json() : PathToJson(step.table);
  }
  for (const LeftOutFile& file : report.leftOut)
  {
    reply["left_out"].push_back({ { "path", PathToJson(file.path) }, { "reason", file.reason } });
  }
  return reply;
}

Json AnswerFileSets(const Call& call)
{
  Json reply;
  for (const FileSet& set : ReaderIn(call.handle).Files())
  {
    Json& json = reply["sets"].emplace_back(NewObject(3));
    json["paths"] = PathsToJson(set.paths);
    json["time"] = TimeToJson(set.time);
    json["is_other_variable"] = set.isOtherVariable;
  }
  return reply;
}

Json AnswerInputFiles(const Call& call)
{
  Json reply = NewObject(2);
  reply["paths"] = PathsToJson(ReaderIn(call.handle).InputFiles());
  return reply;
}

Json AnswerRead(const Call& call)
{
  Reader& reader = ReaderIn(call.handle);
  return ResultToJson(reader.Read(RequestFrom(call.request, reader), call.job), reader, call);
}

Json AnswerReadSeveral(const Call& call)
{
  Reader& reader = ReaderIn(call.handle);
  const Request request = RequestFrom(call.request, reader);
  Json reply = NewObject(2);
  for (const Result& result :
    call.Handle().readAhead.Read(reader, request, call.request.at("count"), call.job))
  {
    reply["steps"].push_back(ResultToJson(result, reader, call));
  }
  return reply;
}

Json AnswerStack(const Call& call)
{
  Reader& reader = ReaderIn(call.handle);
  const Request request = RequestFrom(call.request, reader);
  const Stack stack =
    ReadStack(reader, request, call.request.at("array"), call.request.at("steps"), call.job);
  return { { "values", ToJson(stack.values, call.host) }, { "counts", stack.counts } };
}

Json AnswerFieldHistory(const Call& call)
{
  const std::vector blocks{ ReadFieldHistory(
    ReaderIn(call.handle), call.request.at("steps"), call.job) };
  return { { "blocks", ToJson(blocks, call.host, true) } };
}

Json AnswerRefresh(const Call& call)
{
  Reader& reader = ReaderIn(call.handle);
  const bool hasChanged = call.request.value("is_poll", false)
    ? reader.Follow()
    : reader.IsWholeRun() && reader.Refresh(call.job.progress);
  return { { "has_changed", hasChanged } };
}
}
