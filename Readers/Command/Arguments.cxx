// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Arguments.h"

#include "Core/Text/Strings.h"
#include "Engine/Writing/Writers.h"
#include "Formats/Formats.h"

#include <CLI/CLI.hpp>

namespace fieldreaders::command
{
namespace
{
constexpr const char* Usage = R"(Usage: fieldreaders info [OPTION...] FILE...
       fieldreaders convert [OPTION...] FILE... OUTPUT

Reads OVF, BOV, OpenDX, AVS field and PQR files, the tables of runs, or the run in a folder.

  info      Say what each file holds.
  convert   Write the files in another format. Several files are a time series.
            For VTK's XML formats OUTPUT ends in .vti, .vtr, .vts, .vtu, .vtt or .vtpc, as fits
            the data, or in .pvd for a series. Leave the extension out to get the one that fits.
            The other formats hold one array of an image, and a series becomes numbered files:
            )";

/// WholeRun becomes whole-run.
std::string Dashed(const std::string& name)
{
  std::string dashed;
  for (const char letter : name)
  {
    if (letter != Lower(letter) && !dashed.empty())
    {
      dashed += '-';
    }
    dashed += Lower(letter);
  }
  return dashed;
}

void AddOption(CLI::App& app, const Option& option, const std::string& group,
  std::map<std::string, std::string>& given)
{
  const std::string flag = "--" + Dashed(option.name);
  std::string choices;
  for (const std::string& choice : option.choices)
  {
    choices += (choices.empty() ? " One of: " : ", ") + choice;
  }
  if (CLI::Option* known = app.get_option_no_throw(flag))
  {
    known->group("Several formats");
    known->description(known->get_description() +
      (Contains(known->get_description(), choices) ? "" : Message("\n", group, ":", choices)));
    return;
  }
  const auto keep = [&given, name = option.name](const std::vector<std::string>& words)
  { given[name] = CLI::detail::join(words, " "); };
  if (option.kind == Option::Kind::Flag)
  {
    app
      .add_flag_function(
        flag + ",!--no-" + Dashed(option.name),
        [keep](std::int64_t count) { keep({ count > 0 ? "1" : "0" }); }, option.help)
      ->group(group);
    return;
  }
  app.add_option_function<std::vector<std::string>>(flag, keep, option.help + choices)
    ->type_name(choices.empty() ? "N" : "NAME")
    ->expected(static_cast<int>(option.defaults.size()))
    ->allow_extra_args(false)
    ->group(group);
}

void AddOptions(CLI::App& app, Arguments& arguments)
{
  app.add_flag("--force", arguments.overwrites, "Overwrite output files that exist.");
  app.add_flag(
    "--json", arguments.asJson, "info: answer with a JSON list that has an entry for each file.");
  app
    .add_option(
      "--array,--arrays", arguments.arrays, "Read this array and no others. Repeat it for several.")
    ->type_name("NAME")
    ->allow_extra_args(false);
  for (const FormatInfo& format : AllFormats())
  {
    for (const Option& option : format.options)
    {
      AddOption(app, option, format.name, arguments.readerOptions);
    }
  }
  const OptionTable common = options::ForWriter();
  for (const WriterInfo& writer : AllWriters())
  {
    for (const Option& option : writer.options)
    {
      if (Options(common).Find(option.name) == nullptr)
      {
        AddOption(app, option, "Writing " + writer.name, arguments.writerOptions);
      }
    }
  }
  app
    .add_flag_callback(
      "--file-units", [&] { arguments.readerOptions["LengthUnit"] = "As in file"; },
      "Keep the file's unit of length.")
    ->group("OVF");
}

void TakeWords(std::vector<std::string> words, Arguments& arguments)
{
  if (words.empty() || (words.front() != "info" && words.front() != "convert"))
  {
    throw WrongUsage(Message(
      "expected info or convert, found ", words.empty() ? "nothing" : Quoted(words.front())));
  }
  arguments.verb = words.front();
  if (words.size() < (arguments.verb == "info" ? 2U : 3U))
  {
    throw WrongUsage(
      arguments.verb == "info" ? "info needs a FILE" : "convert needs a FILE and an OUTPUT");
  }
  if (arguments.verb == "convert")
  {
    arguments.output = words.back();
    words.pop_back();
  }
  arguments.files.assign(words.begin() + 1, words.end());
}
}

Arguments ParseArguments(int count, const char* const* words)
{
  Arguments arguments;
  std::vector<std::string> rest;
  CLI::App app;
  app.set_version_flag("--version", "fieldreaders " FIELDREADERS_VERSION);
  app.add_option("words", rest)->group("");
  AddOptions(app, arguments);
  try
  {
    app.parse(count, words);
    TakeWords(rest, arguments);
  }
  catch (const CLI::CallForHelp&)
  {
    arguments.answer = Message(Usage, WriterExtensions(), ".\n",
      CLI::Formatter().make_groups(&app, CLI::AppFormatMode::Normal),
      "\nExit status: 0 done, 1 a file could not be read or written, 2 wrong usage, 130 "
      "interrupted.\n");
  }
  catch (const CLI::CallForVersion& version)
  {
    arguments.answer = Message(version.what(), '\n');
  }
  catch (const CLI::ParseError& error)
  {
    throw WrongUsage(error.what());
  }
  return arguments;
}

Options OptionsFor(const OptionTable& table, const std::map<std::string, std::string>& given)
{
  // Scripts give these for files of any format.
  static const std::set<std::string> harmless{ "WholeRun", "JoinPieces", "LengthUnit" };
  Options options(table);
  for (const auto& option : given)
  {
    if (options.Find(option.first) == nullptr && harmless.count(option.first) != 0)
    {
      continue;
    }
    if (options.Find(option.first) == nullptr)
    {
      throw WrongUsage(Message("--", Dashed(option.first), " does not apply to this format"));
    }
    if (const std::optional<Diagnostic> failure =
          Attempt([&] { options.SetFromText(option.first, option.second); }))
    {
      throw WrongUsage(failure->ToString());
    }
  }
  return options;
}
}
