// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/FileSeries.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Formats/Formats.h"

#include <algorithm>
#include <map>
#include <utility>

namespace fieldreaders
{
namespace
{
NumberInName ToNumberInName(std::string_view text)
{
  const bool isWhole = AllDigits(text);
  return { ParseNumber(text).value_or(0), isWhole ? text.size() : 0,
    isWhole && text.size() > 1 && text.front() == '0', false };
}

std::size_t EndOfNumberInName(std::string_view name, std::size_t start)
{
  const auto letter = [&](std::size_t at) { return at < name.size() ? name[at] : ' '; };
  const auto afterDigits = [&](std::size_t at)
  {
    while (IsDigit(letter(at)))
    {
      ++at;
    }
    return at;
  };
  std::size_t end = afterDigits(start);
  // In flow.3.0100 and 0100.3 the point only separates two counters.
  if (letter(start - 1) == '.' || (name[start] == '0' && end - start > 1))
  {
    return end;
  }
  if (letter(end) == '.' && IsDigit(letter(end + 1)))
  {
    end = afterDigits(end + 1);
  }
  const bool hasExponent = Lower(letter(end)) == 'e' &&
    (letter(end + 1) == '-' || letter(end + 1) == '+') && IsDigit(letter(end + 2));
  return hasExponent ? afterDigits(end + 2) : end;
}

NumberedName SplitName(const Format& format, std::string_view name)
{
  std::optional<SolverName> solver = format.ParseSolverName(name, {});
  if (!solver)
  {
    return SplitNumbers(name);
  }
  NumberedName split{ std::move(solver->pattern), {}, true };
  if (solver->stage)
  {
    split.numbers.push_back({ static_cast<double>(*solver->stage), 1, false, false });
  }
  split.numbers.push_back(ToNumberInName(solver->counter));
  return split;
}

/// Divides the names of one pattern into series.
class SeriesSplitter
{
public:
  explicit SeriesSplitter(std::vector<NumberedName> names)
    : Names(std::move(names))
  {
  }

  void Add(std::vector<std::size_t> places)
  {
    this->ApplySigns(places);
    std::stable_sort(places.begin(), places.end(),
      [&](std::size_t a, std::size_t b) { return this->Names[a] < this->Names[b]; });
    this->Split(std::move(places));
  }

  std::vector<FileSeries> TakeSeries() { return std::move(this->Series); }

private:
  double At(std::size_t place, std::size_t column) const
  {
    return this->Names[place].numbers[column].value;
  }

  /// A dash that every name has is a separator. One that only some have is a minus sign.
  void ApplySigns(const std::vector<std::size_t>& places)
  {
    for (std::size_t column = 0; column < this->Names[places.front()].numbers.size(); ++column)
    {
      const auto hasDash = [&](std::size_t place)
      { return this->Names[place].numbers[column].followsDash; };
      if (std::all_of(places.begin(), places.end(), hasDash))
      {
        continue;
      }
      for (const std::size_t place : places)
      {
        this->Names[place].numbers[column].value *= hasDash(place) ? -1 : 1;
      }
    }
  }

  std::vector<double> DistinctIn(const std::vector<std::size_t>& places, std::size_t column) const
  {
    std::vector<double> values(places.size());
    std::transform(places.begin(), places.end(), values.begin(),
      [&](std::size_t place) { return this->At(place, column); });
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
  }

  /// The names are one series if one of their numbers counts them, or if the first that varies
  /// tells them all apart. Otherwise that number tells runs apart.
  void Split(std::vector<std::size_t> places)
  {
    const std::size_t columns = this->Names[places.front()].numbers.size();
    const auto isFromSolver = [&](std::size_t place) { return this->Names[place].isFromSolver; };
    if (columns < 2 || std::any_of(places.begin(), places.end(), isFromSolver))
    {
      this->Emit(places, columns - 1);
      return;
    }
    std::size_t distinctNames = 1; // A gzip copy has the numbers of its original.
    for (std::size_t i = 1; i < places.size(); ++i)
    {
      distinctNames += this->Names[places[i - 1]] < this->Names[places[i]] ? 1 : 0;
    }
    std::optional<std::size_t> firstVarying;
    std::optional<std::size_t> counter;
    for (std::size_t column = 0; column < columns; ++column)
    {
      const std::vector<double> values = this->DistinctIn(places, column);
      const bool counts = values.back() - values.front() + 1 == static_cast<double>(values.size());
      if (!firstVarying && values.size() > 1)
      {
        firstVarying = column;
      }
      if (values.size() == distinctNames && (counts || column == firstVarying))
      {
        counter = column;
        if (counts)
        {
          break;
        }
      }
    }
    if (counter)
    {
      std::stable_sort(places.begin(), places.end(),
        [&](std::size_t a, std::size_t b)
        { return this->At(a, *counter) < this->At(b, *counter); });
      this->Emit(places, *counter);
      return;
    }
    std::map<double, std::vector<std::size_t>> runs;
    for (const std::size_t place : places)
    {
      runs[this->At(place, firstVarying.value())].push_back(place);
    }
    for (auto& run : runs)
    {
      this->Split(std::move(run.second));
    }
  }

  void Emit(const std::vector<std::size_t>& places, std::size_t counter)
  {
    FileSeries& series = this->Series.emplace_back();
    for (const std::size_t place : places)
    {
      const NumberedName& name = this->Names[place];
      series.files.push_back(
        { place, name.numbers.empty() ? NumberInName() : name.numbers[counter] });
      series.isFromSolver = series.isFromSolver || name.isFromSolver;
    }
  }

  std::vector<NumberedName> Names;
  std::vector<FileSeries> Series;
};
}

bool NumberedName::operator<(const NumberedName& other) const
{
  if (pattern != other.pattern)
  {
    return pattern < other.pattern;
  }
  return std::lexicographical_compare(numbers.begin(), numbers.end(), other.numbers.begin(),
    other.numbers.end(),
    [](const NumberInName& a, const NumberInName& b) { return a.value < b.value; });
}

std::string_view WithoutGz(std::string_view path)
{
  return path.substr(0, path.size() - (EndsWith(path, ".gz") ? 3 : 0));
}

NumberedName SplitNumbers(std::string_view name)
{
  name = WithoutGz(name);
  NumberedName split;
  for (std::size_t at = 0; at < name.size();)
  {
    if (!IsDigit(name[at]))
    {
      split.pattern += name[at++];
      continue;
    }
    const std::size_t end = EndOfNumberInName(name, at);
    NumberInName& number = split.numbers.emplace_back(ToNumberInName(name.substr(at, end - at)));
    number.followsDash = EndsWith(split.pattern, "-");
    if (number.followsDash)
    {
      split.pattern.pop_back();
    }
    split.pattern += NumberMark;
    at = end;
  }
  return split;
}

std::vector<FileSeries> GroupIntoSeries(const Format& format, const std::vector<std::string>& paths)
{
  std::vector<NumberedName> names;
  names.reserve(paths.size());
  std::map<std::pair<std::string, std::string>, std::vector<std::size_t>> byPattern;
  for (const std::string& path : paths)
  {
    NumberedName& name = names.emplace_back(SplitName(format, BaseNameOf(path)));
    byPattern[{ FolderOf(path), std::exchange(name.pattern, {}) }].push_back(names.size() - 1);
  }
  SeriesSplitter splitter(std::move(names));
  for (auto& family : byPattern)
  {
    splitter.Add(std::move(family.second));
  }
  std::map<std::size_t, FileSeries> byFirstPlace;
  for (FileSeries& series : splitter.TakeSeries())
  {
    const std::size_t first = std::min_element(series.files.begin(), series.files.end(),
      [](const FileInSeries& a, const FileInSeries& b) {
        return a.place < b.place;
      })->place;
    byFirstPlace.emplace(first, std::move(series));
  }
  std::vector<FileSeries> all;
  all.reserve(byFirstPlace.size());
  for (auto& entry : byFirstPlace)
  {
    all.push_back(std::move(entry.second));
  }
  return all;
}

std::vector<std::string> PathsOf(const FileSeries& series, const std::vector<std::string>& paths)
{
  std::vector<std::string> own;
  own.reserve(series.files.size());
  for (const FileInSeries& file : series.files)
  {
    own.push_back(paths[file.place]);
  }
  return own;
}

std::vector<std::string> FilesAmong(const std::string& folder,
  const std::vector<std::string>& names, const std::vector<std::string>& extensions)
{
  std::vector<std::string> paths;
  for (const std::string& name : names)
  {
    const std::string extension = ExtensionOfData(name);
    if (name.front() != '.' &&
      std::find(extensions.begin(), extensions.end(), extension) != extensions.end())
    {
      paths.push_back(folder + name);
    }
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}
}
