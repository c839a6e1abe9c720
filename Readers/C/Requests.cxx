// SPDX-License-Identifier: BSD-3-Clause
#include "C/Requests.h"

#include "Analyses/Analysis.h"
#include "Engine/Display/Settings.h"
#include "Engine/Runs/Folders.h"
#include "Engine/Runs/Times.h"
#include "Engine/Writing/Writing.h"
#include "Formats/Formats.h"

namespace fieldreaders::cinterface
{
namespace
{
Record Catalog(const Call& /*call*/)
{
  Record reply{ { "version", FIELDREADERS_VERSION }, { "settings", DefaultSettings() },
    { "colors", derived::Colors }, { "texture", derived::FilmTexture } };
  for (const FormatInfo& format : AllFormats())
  {
    Record& record = reply["formats"][format.name] = { { "extensions", format.extensions },
      { "options", ToRecord(format.options) } };
    if (format.writer)
    {
      record["writer"] = { { "extensions", format.writer->extensions },
        { "options", ToRecord(format.writer->options) } };
    }
  }
  for (const Analysis& analysis : AllAnalyses())
  {
    const std::optional<MeshKind> kind = analysis.OutputKind();
    const char* const arrays =
      analysis.output == Analysis::Output::AddedArrays ? "added arrays" : "arrays on mesh";
    reply["analyses"][analysis.name] = { { "inputs", analysis.inputs },
      { "options", ToRecord(analysis.options) },
      { "output", kind ? KindNames[static_cast<std::size_t>(*kind)] : arrays },
      { "reads_run", analysis.readsRun }, { "needs_ghosts", analysis.needsGhosts },
      { "takes_collections", analysis.takesCollections }, { "has_caption", analysis.hasCaption } };
  }
  return reply;
}

Record Identify(const Call& call)
{
  const std::string path = PathFrom(call.request.at("path"));
  const FormatInfo* byName = FindFormat(path);
  const FormatInfo* asked =
    call.request.contains("format") ? &FormatNamed(call.request["format"]) : byName;
  return { { "format", byName != nullptr ? Record(byName->name) : Record() },
    { "may_be", asked != nullptr && MayBeOf(*asked, path) } };
}

Record ListRuns(const Call& call)
{
  Record runs = Record::array();
  for (const Run& run : RunsIn(PathFrom(call.request.at("folder"))))
  {
    Record& record = runs.emplace_back(Record{ { "format", run.format->name } });
    for (const std::string& path : run.paths)
    {
      record["paths"].push_back(PathRecord(path));
    }
  }
  return { { "runs", runs } };
}

Record OpenFiles(const Call& call)
{
  if (call.reader == nullptr)
  {
    throw UsageError("this request needs a reader");
  }
  call.reader->reset();
  std::vector<std::string> paths;
  for (const Record& path : call.request.at("paths"))
  {
    paths.push_back(PathFrom(path));
  }
  const Run run = call.request.contains("format")
    ? Run{ &FormatNamed(call.request["format"]), paths }
    : RunOf(paths);
  call.reader->emplace(
    *run.format, run.paths, OptionsFrom(run.format->options, call.request), call.job.progress);
  return { { "format", run.format->name } };
}

Reader& ReaderIn(const Call& call)
{
  return call.reader != nullptr && *call.reader
    ? **call.reader
    : throw UsageError("this request needs a reader that has opened files");
}

Request RequestIn(const Call& call)
{
  Reader& reader = ReaderIn(call);
  const Record& record = call.request;
  Request request = reader.DefaultRequest();
  request.isForDisplay = record.value("for_display", false);
  request.step = record.contains("time") ? StepAt(reader.GetMetadata().times, record["time"])
                                         : record.value("step", request.step);
  request.piece = { record.value("piece", 0), record.value("pieces", 1),
    record.value("ghost_levels", 0) };
  request.piece.points =
    record.contains("extent") ? std::optional(BoxFrom(record["extent"])) : std::nullopt;
  request.arrays = record.value("switches", request.arrays);
  if (record.contains("arrays"))
  {
    reader.Choose(record["arrays"], request);
  }
  return request;
}

Record InfoRecord(const ArrayInfo& array)
{
  return { { "name", array.name }, { "unit", array.unit },
    { "on", array.centering == Centering::Cell ? "cells" : "points" },
    { "type", NameOf(array.type) }, { "width", array.width } };
}

Record GiveOutline(const Call& call)
{
  Reader& reader = ReaderIn(call);
  const Request request = RequestIn(call);
  const RunMetadata& outline = reader.GetMetadata();
  const OutputInformation promise = reader.OutputInformationFor(request);
  Record reply{ { "steps", reader.StepCount() }, { "times", outline.times },
    { "sample_counts", outline.sampleCounts }, { "is_readable", outline.firstBlock.has_value() },
    { "has_blocks", outline.kind == MeshKind::Collection },
    { "kind", KindNames[static_cast<std::size_t>(promise.kind)] }, { "arrays", Record::array() } };
  for (const OfferedArray& offer : reader.Offers(request))
  {
    reply["arrays"]
      .emplace_back(InfoRecord(offer))
      .update({ { "is_on", offer.isOn }, { "holds_texts", offer.holdsTexts } });
  }
  reply["siblings"] = call.request.value("lists_siblings", false) ? reader.SiblingNames()
                                                                  : std::vector<std::string>();
  if (promise.grid)
  {
    reply["grid"] = { { "extent", { Index3{}, promise.grid->points } },
      { "origin", promise.grid->origin }, { "spacing", promise.grid->spacing } };
  }
  if (promise.pointScalars)
  {
    reply["point_scalars"] = InfoRecord(*promise.pointScalars);
  }
  return reply;
}

Record BlockRecords(const std::vector<DataSet>& blocks, const Host& host)
{
  Record records = Record::array();
  for (const DataSet& block : blocks)
  {
    records.push_back(ToRecord(block, host));
  }
  return records;
}

Record ReadStep(const Call& call)
{
  const Result result = ReaderIn(call).Read(RequestIn(call), call.job);
  return { { "time", result.time ? Record(*result.time) : Record() },
    { "blocks", BlockRecords(result.blocks, call.host) },
    { "has_blocks", ReaderIn(call).GetMetadata().kind == MeshKind::Collection } };
}

Record RefreshFiles(const Call& call)
{
  Reader& reader = ReaderIn(call);
  return { { "has_changed",
    call.request.value("is_poll", false)
      ? reader.Follow()
      : reader.IsWholeRun() && reader.Refresh(call.job.progress) } };
}

Record Analyze(const Call& call)
{
  const Analysis& analysis = AnalysisNamed(call.request.at("analysis"));
  std::vector<Operand> inputs;
  for (std::size_t i = 0; i < analysis.inputs.size(); ++i)
  {
    inputs.push_back(OperandFrom(call.request.at("inputs").at(i), call.host));
  }
  const Options options = OptionsFrom(analysis.options, call.request);
  const bool isOutline = call.request.value("outline_only", false) && analysis.outline != nullptr;
  return { { "blocks",
    BlockRecords(isOutline ? std::vector{ analysis.outline(inputs, options, call.job) }
                           : RunAnalysis(analysis, inputs, options, call.job),
      call.host) } };
}

Record WriteFiles(const Call& call)
{
  const std::string path = PathFrom(call.request.at("path"));
  const FormatInfo* format =
    call.request.contains("format") ? &FormatNamed(call.request["format"]) : FindWriter(path);
  if (format == nullptr || !format->writer)
  {
    throw Error(path,
      "expected the extension of a format that can be written: " + WrittenExtensions(),
      ErrorKind::Usage);
  }
  Record paths = Record::array();
  for (const std::string& written :
    Write(*format, path, OperandFrom(call.request.at("input"), call.host),
      OptionsFrom(format->writer->options, call.request), call.job))
  {
    paths.push_back(PathRecord(written));
  }
  return { { "paths", paths } };
}
}

Record Answer(const Call& call)
{
  static const std::map<std::string, Record (*)(const Call&)> answers{ { "catalog", Catalog },
    { "identify", Identify }, { "runs", ListRuns }, { "open", OpenFiles },
    { "outline", GiveOutline }, { "read", ReadStep }, { "refresh", RefreshFiles },
    { "analyze", Analyze }, { "write", WriteFiles } };
  const std::string verb = call.request.at("do");
  return answers.count(verb) != 0 ? answers.at(verb)(call)
                                  : throw UsageError(Message("there is no request ", Quoted(verb)));
}
}
