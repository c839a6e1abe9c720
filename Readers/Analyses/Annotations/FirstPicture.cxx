// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Analysis.h"
#include "Engine/Display/Picture.h"

// Runs the rules of Engine/Display where the data is. The plugin sends its question, and gets the
// picture, as JSON.
namespace fieldreaders
{
namespace
{
template <class T>
std::optional<T> MemberIfAny(const Picture& question, const char* name)
{
  return question.contains(name) ? std::optional(question[name].get<T>()) : std::nullopt;
}

DisplayState StateIn(const Picture& question)
{
  DisplayState state;
  state.chosenArray = MemberIfAny<std::string>(question, "chosenArray");
  state.prefersCells = question.value("prefersCells", state.prefersCells);
  state.component = question.value("component", state.component);
  state.chosenStyle = question.value("chosenStyle", state.chosenStyle);
  state.canSlice = question.value("canSlice", state.canSlice);
  state.canDrawVolume = question.value("canDrawVolume", state.canDrawVolume);
  state.layer = MemberIfAny<std::int64_t>(question, "layer");
  state.covered = MemberIfAny<std::array<double, 2>>(question, "covered");
  state.series = MemberIfAny<std::vector<std::string>>(question, "series");
  state.isStockFilter = question.value("isStockFilter", state.isStockFilter);
  state.suggestedArrays = question.value("suggestedArrays", state.suggestedArrays);
  state.showsInside = question.value("showsInside", state.showsInside);
  return state;
}

Picture Answer(const Operand& input, const Options& options, const Ranks& ranks)
{
  const std::string text = options.Text("Question");
  const Picture question = Picture::parse(text.empty() ? "{}" : text);
  const std::string source = options.Text("Source");
  if (question.value("asksForView", false))
  {
    return { { "isProfile", IsProfile(input, ranks) } };
  }
  if (question.value("isCaption", false))
  {
    // The corners are those of the frame's label, the key, the legend and the axes.
    return { { "representation", { { "WindowLocation", "Lower Center" } } } };
  }
  const bool isRead = source.empty() || source == "Reader";
  return ChoosePicture(
    input, isRead ? nullptr : &AnalysisNamed(source).display, StateIn(question), ranks);
}

DataSet AnswerOnAllProcesses(
  const std::vector<Operand>& inputs, const Options& options, const Job& job)
{
  const Operand& input = inputs.front();
  const std::string own =
    Answer(input, options, job.ranks).dump(-1, ' ', true, Picture::error_handler_t::replace);
  std::vector<double> letters;
  if (input.data.Count(Centering::Point) > 0)
  {
    letters.assign(own.begin(), own.end());
  }
  DataSet result;
  result.kind = MeshKind::Table;
  result.caption = "{}";
  // The client asks the first process, which may have no data.
  for (const std::vector<double>& text : job.ranks.Gather(letters))
  {
    if (!text.empty())
    {
      result.caption.assign(text.begin(), text.end());
      break;
    }
  }
  return result;
}
}

Analysis FirstPicture()
{
  Analysis analysis{ "FirstPicture", { "Input" },
    { Option::Text("Source", "The nearest reader or analysis of ours up the pipeline."),
      Option::Text("Question", "The state of the display, as JSON.") },
    Analysis::Output::Table, AnswerOnAllProcesses };
  analysis.takesCollections = true;
  analysis.hasCaption = true;
  return analysis;
}
}
