// SPDX-License-Identifier: BSD-3-Clause
#include "C/Records.h"

#include <utf8.h>

#include <cmath>
#include <utility>

namespace fieldreaders::cinterface
{
namespace
{
constexpr std::array<const char*, 6> ShapeNames{ "vertex", "line", "triangle", "quad",
  "tetrahedron", "hexahedron" };
constexpr std::array<const char*, 4> UseNames{ "", "scalars", "vectors", "normals" };
constexpr std::array<const char*, 9> ErrorNames{ "bad file", "cut short", "unavailable", "changed",
  "steps changed", "memory", "usage", "cancelled", "doubt" };
constexpr std::array<const char*, 6> OptionKindNames{ "flag", "choice", "integer", "number",
  "array", "text" };

template <class Enumeration, std::size_t Size>
Enumeration Named(const std::array<const char*, Size>& names, const std::string& name)
{
  const auto found = std::find(names.begin(), names.end(), name);
  return found != names.end()
    ? static_cast<Enumeration>(found - names.begin())
    : throw UsageError(Message("the request has the unknown word ", Quoted(name)));
}

/// JSON has no infinities.
Record EndRecord(double end)
{
  return std::isfinite(end) ? Record(end) : Record(Message(end));
}

Record ArrayRecord(const DataArray& array, const Host& host)
{
  if (!array)
  {
    return {};
  }
  Record record{ { "name", array.name }, { "unit", array.unit }, { "type", NameOf(array.type) },
    { "width", array.width }, { "count", array.count },
    { "address", reinterpret_cast<std::uintptr_t>(host.HandOver(array)) },
    { "use", UseNames[static_cast<std::size_t>(array.use)] } };
  if (array.texts)
  {
    record["texts"] = *array.texts;
  }
  for (const Range& range : array.ranges)
  {
    record["ranges"].push_back({ EndRecord(range.all[0]), EndRecord(range.all[1]),
      EndRecord(range.finite[0]), EndRecord(range.finite[1]) });
  }
  return record;
}

template <class Arrays>
Record ArrayRecords(const Arrays& arrays, const Host& host)
{
  Record records = Record::array();
  for (const DataArray& array : arrays)
  {
    records.push_back(ArrayRecord(array, host));
  }
  return records;
}

/// Makes arrays of the host's memory, which keep `lease` alive.
class Borrower
{
public:
  explicit Borrower(std::shared_ptr<const char> lease = nullptr)
    : Lease(std::move(lease))
  {
  }

  DataSet DataSetFrom(const Record& record) const
  {
    DataSet data;
    data.kind = Named<MeshKind>(KindNames, record.value("kind", "image"));
    data.extent = record.contains("extent") ? BoxFrom(record["extent"]) : Box();
    data.origin = record.value("origin", data.origin);
    data.spacing = record.value("spacing", data.spacing);
    data.direction = record.value("direction", data.direction);
    const std::vector<DataArray> axes = this->ArraysIn(record, "axes");
    std::copy_n(axes.begin(), std::min(axes.size(), data.axes.size()), data.axes.begin());
    data.positions = this->ArrayFrom(record.value("positions", Record()));
    data.shape = Named<CellShape>(ShapeNames, record.value("shape", "vertex"));
    for (const Record& list : record.value("cell_lists", Record::array()))
    {
      data.cellLists.push_back(
        { this->ArrayFrom(list.at("offsets")), this->ArrayFrom(list.at("corners")) });
    }
    data.points = { this->ArraysIn(record, "point_arrays"),
      this->ArrayFrom(record.value("point_flags", Record())) };
    data.cells = { this->ArraysIn(record, "cell_arrays"),
      this->ArrayFrom(record.value("cell_flags", Record())) };
    data.fieldData = this->ArraysIn(record, "field_data");
    for (const Centering centering : { Centering::Point, Centering::Cell })
    {
      for (const DataArray& array : data.On(centering).arrays)
      {
        if (array.count != data.Count(centering))
        {
          throw UsageError(Message("expected ", data.Count(centering), " samples in ",
            Quoted(array.name), ", found ", array.count));
        }
      }
    }
    return data;
  }

private:
  struct Borrowed : Buffer
  {
    std::shared_ptr<const char> lease;
  };

  DataArray ArrayFrom(const Record& record) const
  {
    if (record.is_null())
    {
      return {};
    }
    DataArray array;
    if (record.contains("texts") && !record.contains("address"))
    {
      array = Job().NewTexts("", record["texts"].get<std::vector<std::string>>());
    }
    else
    {
      const auto buffer = std::make_shared<Borrowed>();
      // NOLINTNEXTLINE(performance-no-int-to-ptr)
      buffer->data = reinterpret_cast<void*>(record.at("address").get<std::uintptr_t>());
      buffer->lease = this->Lease;
      array.buffer = buffer;
      array.type = Named<ScalarType>(TypeNames, record.at("type"));
      array.texts = record.contains("texts")
        ? std::make_shared<const std::vector<std::string>>(record["texts"])
        : nullptr;
    }
    array.name = record.value("name", "");
    array.unit = record.value("unit", "");
    array.width = record.value("width", 1);
    array.count = record.at("count");
    array.use = Named<ArrayUse>(UseNames, record.value("use", ""));
    return array;
  }

  std::vector<DataArray> ArraysIn(const Record& record, const char* member) const
  {
    std::vector<DataArray> arrays;
    for (const Record& array : record.value(member, Record::array()))
    {
      arrays.push_back(this->ArrayFrom(array));
    }
    return arrays;
  }

  std::shared_ptr<const char> Lease;
};
}

Record ToRecord(const DataSet& data, const Host& host)
{
  Record record{ { "kind", KindNames[static_cast<std::size_t>(data.kind)] }, { "name", data.name },
    { "points", data.Count(Centering::Point) },
    { "extent", { data.extent.begin, data.extent.end } }, { "origin", data.origin },
    { "spacing", data.spacing }, { "axes", ArrayRecords(data.axes, host) },
    { "positions", ArrayRecord(data.positions, host) },
    { "shape", ShapeNames[static_cast<std::size_t>(data.shape)] },
    { "cell_lists", Record::array() }, { "point_arrays", ArrayRecords(data.points.arrays, host) },
    { "point_flags", ArrayRecord(data.points.flags, host) },
    { "cell_arrays", ArrayRecords(data.cells.arrays, host) },
    { "cell_flags", ArrayRecord(data.cells.flags, host) },
    { "field_data", ArrayRecords(data.fieldData, host) }, { "caption", data.caption } };
  for (const CellList& list : data.cellLists)
  {
    record["cell_lists"].push_back({ { "offsets", ArrayRecord(list.offsets, host) },
      { "corners", ArrayRecord(list.corners, host) } });
  }
  return record;
}

Record ToRecord(const Diagnostic& diagnostic)
{
  return { { "kind", ErrorNames[static_cast<std::size_t>(diagnostic.kind)] },
    { "file", PathRecord(diagnostic.file) }, { "place", diagnostic.place },
    { "text", diagnostic.text }, { "message", diagnostic.ToString() } };
}

Record ToRecord(const OptionTable& options)
{
  Record records = Record::array();
  for (const Option& option : options)
  {
    records.push_back(
      { { "name", option.name }, { "kind", OptionKindNames[static_cast<std::size_t>(option.kind)] },
        { "defaults", option.defaults }, { "choices", option.choices }, { "least", option.least },
        { "most", option.most }, { "help", option.help } });
  }
  return records;
}

Record PathRecord(const std::string& path)
{
  return utf8::is_valid(path.begin(), path.end())
    ? Record(path)
    : Record(std::vector<std::uint8_t>(path.begin(), path.end()));
}

std::string PathFrom(const Record& record)
{
  const std::vector<std::uint8_t> bytes =
    record.is_array() ? record.get<std::vector<std::uint8_t>>() : std::vector<std::uint8_t>();
  std::string path =
    record.is_array() ? std::string(bytes.begin(), bytes.end()) : record.get<std::string>();
  return path.find('\0') == std::string::npos ? path
                                              : throw UsageError("a path cannot hold a zero byte");
}

Box BoxFrom(const Record& record)
{
  return { record.at(0).get<Index3>(), record.at(1).get<Index3>() };
}

Operand OperandFrom(const Record& record, const Host& host)
{
  Operand operand;
  bool isFirst = true;
  for (const Record& block : record.at("blocks"))
  {
    (std::exchange(isFirst, false) ? operand.data : operand.otherBlocks.emplace_back()) =
      Borrower().DataSetFrom(block);
  }
  operand.times = record.value("times", operand.times);
  operand.time = record.value("time", Record()).is_null()
    ? std::nullopt
    : std::optional(record["time"].get<double>());
  operand.readFrame = [&host](std::size_t step)
  {
    const std::shared_ptr<const char> text = host.AskForFrame(step);
    return Borrower(text).DataSetFrom(Record::parse(text.get()));
  };
  return operand;
}

Options OptionsFrom(const OptionTable& table, const Record& request)
{
  Options options(table);
  const Record given = request.value("options", Record::object());
  for (const auto& [name, text] : given.items())
  {
    options.SetFromText(name, text.is_string() ? text.get<std::string>() : text.dump());
  }
  return options;
}
}
