// SPDX-License-Identifier: BSD-3-Clause
#include "C/Requests.h"

#include "Analyses/Analysis.h"
#include "C/Pipeline.h"
#include "C/ReaderRequests.h"
#include "Engine/Display/Settings.h"
#include "Engine/RunInput.h"
#include "Engine/Runs/Folders.h"
#include "Engine/Writing/Writers.h"
#include "Engine/Writing/Writing.h"
#include "Formats/Formats.h"

namespace fieldreaders::cinterface
{
namespace
{
Json AnswerCatalog(const Call& /*call*/)
{
  Json reply{ { "version", FIELDREADERS_VERSION }, { "settings", DefaultSettings() },
    { "colors", derived::Colors }, { "texture", derived::FilmTexture },
    { "region_options", ToJson(options::WithRegion({})) },
    { "writer_options", ToJson(options::ForWriter()) } };
  for (const FormatInfo& format : AllFormats())
  {
    Json& json = reply["formats"][format.name] = { { "extensions", format.extensions },
      { "options", ToJson(format.options) } };
    if (format.writer)
    {
      json["writer"] = { { "extensions", format.writer->extensions },
        { "options", ToJson(format.writer->options) } };
    }
  }
  for (const WriterInfo& writer : AllWriters())
  {
    reply["writers"][writer.name] = { { "extensions", writer.extensions },
      { "options", ToJson(writer.options) },
      { "place", writer.usualCentering == Centering::Cell ? "cell" : "point" } };
  }
  for (const Analysis& analysis : AllAnalyses())
  {
    const std::optional<MeshKind> kind = analysis.OutputKind();
    const char* const arrays =
      analysis.output == Analysis::Output::AddedArrays ? "added arrays" : "arrays on mesh";
    reply["analyses"][analysis.name] = { { "help", analysis.help }, { "inputs", analysis.inputs },
      { "options", ToJson(analysis.options) },
      { "output", kind ? KindNames[static_cast<std::size_t>(*kind)] : arrays },
      { "reads_run", analysis.readsRun }, { "needs_ghosts", analysis.needsGhosts },
      { "takes_collections", analysis.takesCollections }, { "has_caption", analysis.hasCaption },
      { "has_paths", analysis.hasPaths } };
  }
  return reply;
}

Json AnswerIdentify(const Call& call)
{
  const std::string path = PathFrom(call.request.at("path"));
  const FormatInfo* byName = FindFormat(path);
  const FormatInfo* asked =
    call.request.contains("format") ? &FormatNamed(call.request["format"]) : byName;
  const WriterInfo* writer = FindWriterFor(path);
  return { { "writer", writer != nullptr ? Json(writer->name) : Json() },
    { "format", byName != nullptr ? Json(byName->name) : Json() },
    { "may_be", asked != nullptr && MayBeOf(*asked, path) } };
}

Json AnswerRuns(const Call& call)
{
  Json runs = Json::array();
  for (const Run& run : RunsIn(PathFrom(call.request.at("folder"))))
  {
    runs.push_back({ { "format", run.format->name }, { "paths", PathsToJson(run.paths) } });
  }
  return { { "runs", runs } };
}

Operand InputIn(const Json& json, const Call& call)
{
  Operand input = OperandFrom(json, call.host);
  if (json.contains("run"))
  {
    const Json& run = json["run"];
    // NOLINTNEXTLINE(performance-no-int-to-ptr)
    auto* handle = reinterpret_cast<fr_reader*>(run.at("reader").get<std::uintptr_t>());
    if (handle != nullptr && handle->pipeline.GetReader() != nullptr)
    {
      ReadFramesFrom(*handle->pipeline.GetReader(), handle->pipeline.GetRequest(), call.job, input);
    }
    else
    {
      Reader& reader = ReaderIn(handle);
      ReadFramesFrom(reader, RequestFrom(run, reader), call.job, input);
    }
  }
  return input;
}

Json AnswerAnalyze(const Call& call)
{
  const Analysis& analysis = AnalysisNamed(call.request.at("analysis"));
  std::vector<Operand> inputs;
  for (std::size_t i = 0; i < analysis.inputs.size(); ++i)
  {
    inputs.push_back(InputIn(call.request.at("inputs").at(i), call));
  }
  const Options options = OptionsFrom(analysis.options, call.request);
  const bool wantsInformationOnly =
    call.request.value("outline_only", false) && analysis.imageInformation != nullptr;
  return { { "blocks",
    ToJson(wantsInformationOnly
        ? std::vector{ analysis.imageInformation(inputs, options, call.job) }
        : RunAnalysis(analysis, inputs, options, call.job),
      call.host, call.request.value("brief", false)) } };
}

Json AnswerWrite(const Call& call)
{
  const std::string path = PathFrom(call.request.at("path"));
  const WriterInfo& writer =
    call.request.contains("format") ? WriterNamed(call.request["format"]) : WriterFor(path);
  const std::vector<std::string> paths = Write(writer, path,
    InputIn(call.request.at("input"), call), OptionsFrom(writer.options, call.request), call.job);
  return { { "paths", PathsToJson(paths) } };
}
}

Json Answer(const Call& call)
{
  using Function = Json (*)(const Call&);
  constexpr std::array<std::pair<std::string_view, Function>, 16> answers{
    { { "catalog", AnswerCatalog }, { "identify", AnswerIdentify }, { "runs", AnswerRuns },
      { "open", AnswerOpen }, { "outline", AnswerInformation }, { "files", AnswerFiles },
      { "file_sets", AnswerFileSets }, { "input_files", AnswerInputFiles }, { "read", AnswerRead },
      { "read_several", AnswerReadSeveral }, { "stack", AnswerStack },
      { "field_history", AnswerFieldHistory }, { "refresh", AnswerRefresh },
      { "pipeline", AnswerPipeline }, { "analyze", AnswerAnalyze }, { "write", AnswerWrite } }
  };
  const std::string verb = call.request.at("do");
  for (const auto& [name, answer] : answers)
  {
    if (name == verb)
    {
      return answer(call);
    }
  }
  throw UsageError(Message("there is no request ", Quoted(verb)));
}
}
