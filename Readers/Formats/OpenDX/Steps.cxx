// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Steps.h"

#include "Core/Limits.h"
#include "Core/Text/Strings.h"

#include <algorithm>

namespace fieldreaders::dx
{
namespace
{
std::string NameOf(const Object& field, const std::string& memberName)
{
  std::string name = memberName.empty() ? field.Attribute("name") : memberName;
  name = name.empty() && field.isNamed ? field.id : name;
  const std::string lower = Lower(name);
  return lower == "default" || (Contains(lower, "positions") && Contains(lower, "connections"))
    ? std::string()
    : name;
}

std::vector<double> PositionsOf(const Object& series)
{
  std::vector<double> positions;
  for (const Link& link : series.As<Container>()->links)
  {
    positions.push_back(link.position);
  }
  return positions;
}

class Walk
{
public:
  explicit Walk(const Document& document)
  {
    for (const ObjectPtr& object : document.objects)
    {
      if (!object->isUsed && object->As<Container>() != nullptr)
      {
        this->Roots.push_back(object.get());
      }
    }
    for (const Object* root : this->Roots)
    {
      this->FindTimes(*root);
    }
    if (!this->SeriesAgree)
    {
      std::sort(this->Times.begin(), this->Times.end());
      this->Times.erase(std::unique(this->Times.begin(), this->Times.end()), this->Times.end());
    }
  }

  std::vector<Step> Steps()
  {
    std::vector<Step> steps(std::max<std::size_t>(this->Times.size(), 1));
    for (std::size_t i = 0; i < steps.size(); ++i)
    {
      steps[i].time = this->Times.empty() ? std::nullopt : std::optional(this->Times[i]);
      for (const Object* root : this->Roots)
      {
        this->Collect(*root, "", i, steps[i].fields);
      }
    }
    return steps;
  }

private:
  void Count(const Object& object, std::size_t uses)
  {
    this->Uses += uses;
    if (this->Uses > 3 * limits::Objects)
    {
      throw object.ErrorAt(
        Message("too many objects: the limit is ", limits::Objects, ", counted at each use"));
    }
  }

  void FindTimes(const Object& object)
  {
    this->Count(object, 1);
    if (object.IsA(Container::Kind::Group))
    {
      for (const Link& link : object.As<Container>()->links)
      {
        this->FindTimes(*link.target);
      }
    }
    else if (object.IsA(Container::Kind::Series))
    {
      const std::vector<double> positions = PositionsOf(object);
      this->Count(object, positions.size());
      if (positions == this->Times || positions.empty())
      {
        return;
      }
      this->SeriesAgree = this->SeriesAgree && this->Times.empty();
      this->Times.insert(this->Times.end(), positions.begin(), positions.end());
    }
  }

  /// Where series differ in their times, each shows its latest member.
  const Object& MemberAt(const Object& series, std::size_t step)
  {
    const std::vector<Link>& links = series.As<Container>()->links;
    if (this->SeriesAgree)
    {
      return *links[step].target;
    }
    this->Count(series, links.size() / 64);
    const auto latest = std::find_if(links.rbegin(), links.rend(),
      [&](const Link& link) { return link.position <= this->Times[step]; });
    return *(latest == links.rend() ? links.front() : *latest).target;
  }

  /// Without a step, a series inside a series is taken as a group.
  void Collect(const Object& object, const std::string& memberName, std::optional<std::size_t> step,
    std::vector<NamedField>& fields)
  {
    this->Count(object, 1);
    const auto* container = object.As<Container>();
    if (object.IsA(Container::Kind::Field))
    {
      // OpenDX writes a member that has no data as a field without components.
      if (!container->links.empty() || !object.isUsed)
      {
        fields.push_back({ &object, NameOf(object, memberName), std::nullopt });
      }
    }
    else if (container != nullptr && container->transform)
    {
      const std::size_t first = fields.size();
      this->Collect(*container->links.front().target, memberName, step, fields);
      for (std::size_t i = first; i < fields.size(); ++i)
      {
        fields[i].transform =
          container->transform->After(fields[i].transform.value_or(Transform()));
      }
    }
    else if (object.IsA(Container::Kind::Series) && step && !container->links.empty())
    {
      // A member's own name would change with time.
      const Object& member = this->MemberAt(object, *step);
      this->Collect(member, memberName.empty() ? "default" : memberName, std::nullopt, fields);
    }
    else if (container != nullptr)
    {
      for (const Link& link : container->links)
      {
        this->Collect(*link.target, link.name, step, fields);
      }
    }
  }

  std::vector<const Object*> Roots;
  std::vector<double> Times;
  bool SeriesAgree = true;
  std::uint64_t Uses = 0;
};
}

std::vector<Step> ListSteps(const Document& document)
{
  return Walk(document).Steps();
}
}
