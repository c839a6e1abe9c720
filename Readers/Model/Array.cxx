// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Array.h"

#include "Core/Text/Strings.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace fieldreaders
{
namespace
{
template <class T>
Array ListOf(std::vector<T> values, ScalarType type, int width)
{
  Storage storage;
  storage.type = type;
  storage.encoding = Binary{};
  storage.width = width;
  storage.stride = width;
  storage.layout.covers = Box::Range(0, static_cast<std::int64_t>(values.size()) / width);
  const auto kept = std::make_shared<const std::vector<T>>(std::move(values));
  storage.memory = { kept, kept->data() };
  return ArrayOf(storage);
}
}

bool ArrayInfo::operator==(const ArrayInfo& other) const
{
  const auto members = [](const ArrayInfo& a)
  { return std::tie(a.name, a.unit, a.centering, a.type, a.width, a.magnetization, a.components); };
  return members(*this) == members(other);
}

void Array::Append(Storage storage)
{
  storage.component = storages.empty() ? 0 : width;
  width = storage.component + storage.width;
  storages.push_back(std::move(storage));
}

Array ArrayOf(Storage storage)
{
  Array array;
  array.type = storage.type;
  array.Append(std::move(storage));
  return array;
}

Array ArrayOf(std::vector<double> values, int width)
{
  return ListOf(std::move(values), ScalarType::Float64, width);
}

Array ArrayOf(std::vector<std::int32_t> values)
{
  return ListOf(std::move(values), ScalarType::Int32, 1);
}

std::int32_t TextColumn::PlaceOf(std::string_view text)
{
  const auto [entry, isNew] =
    this->Known.try_emplace(std::string(text), static_cast<std::int32_t>(this->Distinct.size()));
  if (isNew)
  {
    this->Distinct.push_back(entry->first);
  }
  return entry->second;
}

void TextColumn::Append(std::string_view text)
{
  const bool repeats = !this->Values.empty() && this->Distinct[this->Values.back()] == text;
  this->Values.push_back(repeats ? this->Values.back() : this->PlaceOf(text));
}

void TextColumn::Append(const TextColumn& other)
{
  std::vector<std::int32_t> places(other.Distinct.size());
  std::transform(other.Distinct.begin(), other.Distinct.end(), places.begin(),
    [this](const std::string& text) { return this->PlaceOf(text); });
  for (const std::int32_t value : other.Values)
  {
    this->Values.push_back(places[value]);
  }
}

SharedTexts TextColumn::Texts() const
{
  std::vector<std::string> texts(this->Distinct.size());
  std::transform(this->Distinct.begin(), this->Distinct.end(), texts.begin(),
    [](const std::string& text) { return Printable(text); });
  return std::make_shared<const std::vector<std::string>>(std::move(texts));
}

Array ArrayOf(const TextColumn& column)
{
  Array array = ArrayOf(column.Places());
  array.texts = column.Texts();
  return array;
}

Array AsPositions(Array coordinates)
{
  if (!IsReal(coordinates.type))
  {
    coordinates.type = ScalarType::Float64;
  }
  if (coordinates.width < 3)
  {
    Storage zeros;
    zeros.encoding = Computed{};
    zeros.width = 3 - coordinates.width;
    zeros.stride = zeros.width;
    zeros.layout = coordinates.storages.front().layout;
    coordinates.Append(zeros);
  }
  return coordinates;
}
}
