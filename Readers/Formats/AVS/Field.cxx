// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Field.h"

#include "Core/Limits.h"
#include "Core/Numbers.h"
#include "Core/Strings.h"

namespace fieldreaders::avs
{
namespace
{
class Keys
{
public:
  Keys(const Header& header, Input& input)
    : Entries(header.keys)
    , File(input)
  {
  }

  bool Has(const std::string& key) const { return this->Entries.count(key) != 0; }

  std::string Word(const std::string& key) const
  {
    if (!this->Has(key))
    {
      throw Error(this->File.Path(),
        Message("the header is incomplete or cut short: expected ", key, "=, found none"));
    }
    const std::string& value = this->Entries.at(key).value;
    return Lower(value.substr(0, value.find_first_of(BlanksAndCommas)));
  }

  std::int64_t Integer(const std::string& key, std::int64_t least, std::int64_t most) const
  {
    const std::optional<std::int64_t> number = ParseInteger(this->Word(key));
    if (!number || *number < least || *number > most)
    {
      throw this->Unexpected(
        key, Message("a whole number from ", least, " to the limit of ", most));
    }
    return *number;
  }

  std::vector<double> Numbers(const std::string& key) const
  {
    std::vector<double> numbers;
    for (const std::string_view word :
      Split(this->Has(key) ? std::string_view(this->Entries.at(key).value) : "", BlanksAndCommas))
    {
      const std::optional<double> number = ParseNumber(word);
      if (!number)
      {
        break;
      }
      numbers.push_back(*number);
    }
    return numbers;
  }

  Error Unexpected(const std::string& key, const std::string& expected) const
  {
    const Header::Entry& entry = this->Entries.at(key);
    return this->File.ErrorAtLine(
      entry.place, Message("expected ", expected, " for ", key, ", found ", Quoted(entry.value)));
  }

private:
  const std::map<std::string, Header::Entry>& Entries;
  Input& File;
};

void ReadType(const Keys& keys, Field& field)
{
  using T = ScalarType;
  static const std::map<std::string, T> types{ { "byte", T::UInt8 }, { "short", T::Int16 },
    { "integer", T::Int32 }, { "int", T::Int32 }, { "float", T::Float32 }, { "real", T::Float32 },
    { "double", T::Float64 } };
  static const std::map<std::string, ByteOrder> orders{ { "xdr_", ByteOrder::Big },
    { "_be", ByteOrder::Big }, { "_sun", ByteOrder::Big }, { "le_", ByteOrder::Little },
    { "_le", ByteOrder::Little } };
  std::string name = keys.Word("data");
  for (const auto& [affix, order] : orders)
  {
    const bool isSuffix = affix.front() == '_';
    if (field.order || !(isSuffix ? EndsWith(name, affix) : StartsWith(name, affix)))
    {
      continue;
    }
    name.erase(isSuffix ? name.size() - affix.size() : 0, affix.size());
    field.order = order;
  }
  const auto found = types.find(name);
  if (found == types.end())
  {
    throw keys.Unexpected("data", "the type byte, short, integer, float or double");
  }
  field.type = found->second;
}

FieldKind KindOf(const Keys& keys)
{
  static const std::map<std::string, FieldKind> kinds{ { "uniform", FieldKind::Uniform },
    { "rectilinear", FieldKind::Rectilinear }, { "irregular", FieldKind::Irregular } };
  const auto found = kinds.find(keys.Has("field") ? keys.Word("field") : "uniform");
  if (found == kinds.end())
  {
    throw keys.Unexpected("field", "uniform, rectilinear or irregular");
  }
  return found->second;
}

std::size_t LoopLength(const Header& header)
{
  const std::size_t end = header.loopEnd.value_or(header.blocks.size());
  return header.loopBegin && *header.loopBegin < end ? end - *header.loopBegin : 0;
}

/// A block may repeat a line any number of times, and each is followed at every step.
std::int64_t MostRunsInAStep(const Header& header, const Field& field)
{
  std::int64_t most = field.veclen + field.nspace;
  for (const LineBlock& lines : header.blocks)
  {
    most = std::max(most, static_cast<std::int64_t>(lines.size()));
  }
  return most;
}

std::int64_t CountSteps(const Keys& keys, const Header& header, const std::string& path)
{
  const std::int64_t blocks =
    std::max<std::int64_t>(static_cast<std::int64_t>(header.blocks.size()), 1);
  if (header.loopBegin && !keys.Has("nstep"))
  {
    throw Error(path, "expected nstep, which says how often DO repeats its steps, found none");
  }
  if (!keys.Has("nstep"))
  {
    return blocks;
  }
  const std::int64_t wanted = ParseInteger(keys.Word("nstep")).value_or(0);
  if (wanted < 1)
  {
    throw keys.Unexpected("nstep", "a whole number of at least 1");
  }
  if (LoopLength(header) == 0)
  {
    return std::min(wanted, blocks);
  }
  if (wanted > limits::Steps)
  {
    throw keys.Unexpected("nstep", Message("no more than the limit of ", limits::Steps, " steps"));
  }
  return wanted;
}
}

Box Field::CoordinateBox(int axis) const
{
  return kind == FieldKind::Irregular
    ? Box::Of(points)
    : Box::Range(0, kind == FieldKind::Uniform ? 2 : points[axis]);
}

Field Interpret(const Header& header, Input& input)
{
  const Keys keys(header, input);
  if (!keys.Has("ndim"))
  {
    throw Error(input.Path(),
      Message("not an AVS field file: expected ndim=, found ",
        input.MaxSize() == 0 ? "an empty file" : "none"));
  }
  if (keys.Has("nki_compression") && ParseInteger(keys.Word("nki_compression")) != 0)
  {
    throw keys.Unexpected(
      "nki_compression", "0, since NKI's private compression is not supported,");
  }

  Field field;
  field.ndim = static_cast<int>(keys.Integer("ndim", 1, 3));
  for (int axis = 0; axis < field.ndim; ++axis)
  {
    field.points[axis] = keys.Integer(Message("dim", axis + 1), 1, limits::AxisPoints);
  }
  field.nspace = keys.Has("nspace") ? static_cast<int>(keys.Integer("nspace", 1, 3)) : field.ndim;
  field.veclen =
    keys.Has("veclen") ? static_cast<int>(keys.Integer("veclen", 0, limits::Components)) : 1;
  ReadType(keys, field);
  field.kind = KindOf(keys);
  field.steps = CountSteps(keys, header, input.Path());
  if (field.steps * MostRunsInAStep(header, field) > limits::ValueRuns)
  {
    throw Error(input.Path(),
      Message("too many steps for so many components or lines: the limit of their product is ",
        limits::ValueRuns));
  }

  const std::vector<double> least = keys.Numbers("min_ext");
  const std::vector<double> most = keys.Numbers("max_ext");
  const std::size_t given =
    std::min({ least.size(), most.size(), static_cast<std::size_t>(field.nspace) });
  for (std::size_t axis = 0;
       static_cast<int>(given) >= std::min(field.ndim, field.nspace) && axis < given; ++axis)
  {
    field.extents.push_back({ least[axis], most[axis] });
  }
  return field;
}

const LineBlock& BlockOfStep(const Header& header, std::size_t step)
{
  const std::size_t length = LoopLength(header);
  return header.blocks[length == 0 || step < *header.loopBegin
      ? step
      : *header.loopBegin + (step - *header.loopBegin) % length];
}
}
