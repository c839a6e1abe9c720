// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/Companions.h"

#include "Core/IO/Paths.h"
#include "Engine/Runs/Folders.h"
#include "Formats/Formats.h"

#include <algorithm>

namespace fieldreaders
{
Companions::Companions(
  const Format& format, std::shared_ptr<const RunPlan> plan, std::vector<std::string> taken)
  : FileFormat(&format)
  , Plan(std::move(plan))
  , Taken(std::move(taken))
  , FrameTurns(format, this->Plan)
{
}

Siblings& Companions::GetSiblings()
{
  if (!this->OtherQuantities)
  {
    this->OtherQuantities.emplace(*this->FileFormat, *this->Plan, this->Taken);
  }
  return *this->OtherQuantities;
}

std::optional<SolverName> Companions::NameOf(const Frame& frame, const std::string& path) const
{
  return this->FileFormat->ParseSolverName(
    BaseNameOf(path), frame.blocks.front().FieldText(fieldnames::Title));
}

std::vector<Array> Companions::SiblingsOf(const Frame& frame, const std::string& path,
  const std::set<std::string>& names, Warnings& warnings)
{
  std::vector<Array> arrays;
  const std::optional<SolverName> frameName = this->NameOf(frame, path);
  if (!frameName)
  {
    return arrays;
  }
  for (const std::string& name : this->GetSiblings().Names())
  {
    if (names.count(name) != 0)
    {
      const std::vector<Array> own =
        this->OtherQuantities->ArraysFor(name, frame, path, *frameName, this->FrameTurns, warnings);
      arrays.insert(arrays.end(), own.begin(), own.end());
    }
  }
  return arrays;
}

void Companions::AddRow(Frame& frame, const std::string& path, Warnings& warnings)
{
  if (const std::optional<SolverName> name = this->NameOf(frame, path))
  {
    this->Rows.AddTo(frame, path, *name, this->FrameTurns, warnings);
  }
}

RunReport Companions::Report(const std::vector<std::string>& opened)
{
  const RunPlan& plan = *this->Plan;
  RunReport report{ {}, plan.leftOut };
  for (const StepFrames& step : plan.steps)
  {
    StepFiles& own = report.steps.emplace_back();
    for (const ListedFrame& frame : FramesOf(step))
    {
      const std::vector<std::string>& paths = plan.candidates.sets[frame.set].paths;
      own.files.insert(own.files.end(), paths.begin(), paths.end());
    }
    const std::string& title = plan.headers[step.front().front().set].title;
    if (const auto name = this->FileFormat->ParseSolverName(BaseNameOf(own.files.front()), title))
    {
      own.table = this->Rows.TableOf(own.files.front(), *name);
    }
  }
  if (plan.candidates.origin == Candidates::Origin::Search)
  {
    this->ReportOtherFiles(opened, report);
  }
  return report;
}

void Companions::ReportOtherFiles(const std::vector<std::string>& opened, RunReport& report)
{
  std::set<std::string> told;
  std::set<std::string> folders;
  for (const FileSet& set : this->Plan->candidates.sets)
  {
    told.insert(set.paths.begin(), set.paths.end());
    folders.insert(FolderOf(set.paths.front()));
    if (const auto part = PartOf(set.paths.front(), this->FileFormat->Conventions()))
    {
      folders.insert(part->folder);
    }
  }
  for (const StepFiles& step : report.steps)
  {
    told.insert(step.table);
  }
  if (IsFolder(opened.front()))
  {
    folders.insert(AsFolder(opened.front()));
  }
  const std::map<std::string, std::string> siblings = this->GetSiblings().ReasonsByPath();
  for (const std::string& folder : folders)
  {
    const std::vector<std::string> names = ListFolder(folder);
    for (const std::string& name : std::set(names.begin(), names.end()))
    {
      const std::string path = folder + name;
      if (told.count(path) != 0 || name.front() == '.' || FindFormat(path) == nullptr)
      {
        continue;
      }
      const auto sibling = siblings.find(path);
      report.leftOut.push_back({ path,
        sibling == siblings.end() ? "it is not named as a file of this run" : sibling->second });
    }
  }
}
}
