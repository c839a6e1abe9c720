// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/Field.h"

#include "Core/Limits.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Formats/AVS/Body.h"

#include <set>

namespace fieldreaders::avs
{
namespace
{
class Keys
{
public:
  Keys(const Header::Entries& entries, Input& input)
    : Entries(entries)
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
  const Header::Entries& Entries;
  Input& File;
};

void ReadType(const Keys& keys, Field& field)
{
  using T = ScalarType;
  constexpr std::array<std::pair<std::string_view, ByteOrder>, 5> orders{
    { { "_be", ByteOrder::Big }, { "_le", ByteOrder::Little }, { "_sun", ByteOrder::Big },
      { "le_", ByteOrder::Little }, { "xdr_", ByteOrder::Big } }
  };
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
  const std::optional<T> found = Lookup<T>(name,
    { { "byte", T::UInt8 }, { "short", T::Int16 }, { "integer", T::Int32 }, { "int", T::Int32 },
      { "long", T::Int64 }, { "float", T::Float32 }, { "real", T::Float32 },
      { "double", T::Float64 } });
  if (!found)
  {
    throw keys.Unexpected("data", "the type byte, short, integer, long, float or double");
  }
  field.type = *found;
}

FieldKind KindOf(const Keys& keys)
{
  const std::optional<FieldKind> found =
    Lookup<FieldKind>(keys.Has("field") ? keys.Word("field") : "uniform",
      { { "uniform", FieldKind::Uniform }, { "rectilinear", FieldKind::Rectilinear },
        { "irregular", FieldKind::Irregular } });
  if (!found)
  {
    throw keys.Unexpected("field", "uniform, rectilinear or irregular");
  }
  return *found;
}

std::vector<std::array<double, 2>> Pairs(
  const std::vector<double>& firsts, const std::vector<double>& seconds)
{
  std::vector<std::array<double, 2>> pairs(std::min(firsts.size(), seconds.size()));
  for (std::size_t i = 0; i < pairs.size(); ++i)
  {
    pairs[i] = { firsts[i], seconds[i] };
  }
  return pairs;
}

void ReadDimensions(const Keys& keys, Field& field)
{
  const auto ndim = static_cast<int>(keys.Integer("ndim", 1, 4));
  const int nspace =
    keys.Has("nspace") ? static_cast<int>(keys.Integer("nspace", 1, std::max(ndim, 3))) : ndim;
  field.ndim = std::min(ndim, 3);
  field.nspace = std::min(nspace, 3);
  if (ndim == 4)
  {
    field.dim4 = keys.Integer("dim4", 1, limits::Steps);
    field.hasFourthCoordinate = nspace == 4;
  }
}

/// What may change from step to step.
void ReadGrid(const Keys& keys, Field& field)
{
  for (int axis = 0; axis < field.ndim; ++axis)
  {
    field.points[axis] = keys.Integer(Message("dim", axis + 1), 1, limits::AxisPoints);
  }
  field.valueRanges = Pairs(keys.Numbers("min_val"), keys.Numbers("max_val"));
  field.extents = Pairs(keys.Numbers("min_ext"), keys.Numbers("max_ext"));
  if (field.hasFourthCoordinate && field.extents.size() >= 4)
  {
    field.fourthExtent = field.extents[3];
  }
  const int given = static_cast<int>(std::min<std::size_t>(field.extents.size(), field.nspace));
  field.extents.resize(given >= std::min(field.ndim, field.nspace) ? given : 0);

  const std::vector<double> spacing = keys.Numbers("#spacing");
  const std::vector<double> center = keys.Numbers("#center");
  field.hasCommentedBox = field.extents.empty() && field.kind == FieldKind::Uniform &&
    field.ndim == 3 && spacing.size() == 1 && spacing[0] > 0 && center.size() == 3;
  for (std::size_t axis = 0; field.hasCommentedBox && axis < 3; ++axis)
  {
    const double half = spacing[0] * static_cast<double>(field.points[axis] - 1) / 2;
    field.extents.push_back({ center[axis] - half, center[axis] + half });
  }
}

/// Lines say more than counts do: people add a map or a coordinate and forget the count.
void CountLines(const Header& header, Input& input, Field& field, Warnings& warnings)
{
  const Field stated = field;
  int coordinates = 0;
  for (const LineBlock& lines : header.blocks)
  {
    for (const Line& line : lines)
    {
      if (line.kind == Line::Kind::Variable &&
        (line.number < 1 || line.number > limits::Components))
      {
        throw input.ErrorAtLine(line.place,
          Message("expected a variable's number from 1 to the limit of ", limits::Components,
            ", found ", line.number));
      }
      int& count = line.kind == Line::Kind::Variable ? field.veclen : coordinates;
      if (line.kind == Line::Kind::Variable || (line.kind == Line::Kind::Coord && line.number <= 3))
      {
        count = std::max(count, static_cast<int>(line.number));
      }
    }
  }
  const bool lacksZ = field.kind != FieldKind::Rectilinear && coordinates == 2 && field.ndim <= 2 &&
    header.endsCleanly;
  if (lacksZ || (field.kind == FieldKind::Irregular && coordinates > field.nspace))
  {
    field.nspace = coordinates;
  }
  if (field.veclen != stated.veclen)
  {
    warnings.Add(input.Path(),
      Message("veclen is ", stated.veclen, ", but the variable lines go up to ", field.veclen,
        "; all of them are read"));
  }
  if (field.nspace != stated.nspace)
  {
    warnings.Add(input.Path(),
      Message("nspace is ", stated.nspace, ", but the coord lines go up to ", field.nspace,
        lacksZ && stated.nspace == 3 ? "; z is 0" : "; all of them are read"));
  }
}

/// Otherwise the later line would hide the earlier, and the labels would land on other data.
void RefuseRepeatedLines(const Header& header, Input& input)
{
  for (const LineBlock& lines : header.blocks)
  {
    std::set<std::pair<Line::Kind, std::int64_t>> seen;
    for (const Line& line : lines)
    {
      if (line.kind != Line::Kind::Time && !seen.emplace(line.kind, line.number).second)
      {
        throw input.ErrorAtLine(line.place,
          Message(line.kind == Line::Kind::Coord ? "coord " : "variable ", line.number,
            " is given more than once in one step: expected another number, or EOT before it"));
      }
    }
  }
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
  if (kind == FieldKind::Irregular)
  {
    return this->ValueBox();
  }
  if (kind == FieldKind::Uniform)
  {
    return Box::Range(0, 2);
  }
  return Box::Range(0, axis < 3 ? points[axis] : dim4.value_or(1));
}

ScalarType TypeOfLong(bool fitsFourBytes, bool fitsEightBytes, const std::string& path)
{
  if (!fitsFourBytes && !fitsEightBytes)
  {
    throw Error(path,
      "expected data whose length tells whether data=long has 4 or 8 bytes, found that neither "
      "fits "
      "exactly; the file may be cut short. If long has 4 bytes, write data=integer");
  }
  return fitsFourBytes ? ScalarType::Int32 : ScalarType::Int64;
}

Field Interpret(const Header& header, Input& input, Warnings& warnings)
{
  const Keys keys(header.keys, input);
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
  field.veclen =
    keys.Has("veclen") ? static_cast<int>(keys.Integer("veclen", 0, limits::Components)) : 1;
  field.kind = KindOf(keys);
  ReadDimensions(keys, field);
  ReadGrid(keys, field);
  ReadType(keys, field);
  CountLines(header, input, field, warnings);
  field.steps = CountSteps(keys, header, input.Path());
  if (field.dim4 && field.steps > 1)
  {
    throw keys.Unexpected("ndim", "at most 3, since EOT or DO gives the steps already,");
  }
  if (field.dim4.value_or(field.steps) * MostRunsInAStep(header, field) > limits::ValueRuns)
  {
    throw Error(input.Path(),
      Message("too many steps for so many components or lines: the limit of their product is ",
        limits::ValueRuns));
  }

  RefuseRepeatedLines(header, input);
  if (field.type == ScalarType::Int64 && header.body && !header.hasValueLines)
  {
    field.type = TypeOfNativeLong(field, input, *header.body);
  }
  return field;
}

Field WithStepKeys(Field field, const Header::Entries& changes, Header::Entries& keys, Input& input)
{
  for (const auto& [key, entry] : changes)
  {
    const bool mayChange =
      StartsWith(key, "dim") || StartsWith(key, "min_") || StartsWith(key, "max_");
    if (!mayChange && Squeezed(entry.value) != Squeezed(keys.at(key).value))
    {
      throw input.ErrorAtLine(entry.place,
        Message("expected the same ", key, " in every step, found ", Quoted(entry.value), " after ",
          Quoted(keys.at(key).value)));
    }
    keys[key] = entry;
  }
  ReadGrid(Keys(keys, input), field);
  return field;
}

std::size_t BlockOfStep(const Header& header, std::size_t step)
{
  const std::size_t length = LoopLength(header);
  return length == 0 || step < *header.loopBegin
    ? step
    : *header.loopBegin + (step - *header.loopBegin) % length;
}
}
