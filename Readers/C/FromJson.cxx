// SPDX-License-Identifier: BSD-3-Clause
#include "C/Json.h"

#include <algorithm>
#include <utility>

namespace fieldreaders::cinterface
{
namespace
{
template <class Enumeration, std::size_t Size>
Enumeration Named(const std::array<const char*, Size>& names, const std::string& name)
{
  const auto found = std::find(names.begin(), names.end(), name);
  return found != names.end()
    ? static_cast<Enumeration>(found - names.begin())
    : throw UsageError(Message("the request has the unknown word ", Quoted(name)));
}

std::vector<ArrayIdentity> IdentitiesFrom(const Json& json)
{
  std::vector<ArrayIdentity> arrays;
  for (const Json& array : json)
  {
    arrays.push_back({ array.at(0), array.at(1) });
  }
  return arrays;
}

/// Makes arrays of the host's memory, which keep `lease` alive.
class Borrower
{
public:
  explicit Borrower(std::shared_ptr<const char> lease = nullptr)
    : Lease(std::move(lease))
  {
  }

  DataSet DataSetFrom(const Json& json) const
  {
    DataSet data;
    data.kind = Named<MeshKind>(KindNames, json.value("kind", "image"));
    data.extent = json.contains("extent") ? BoxFrom(json["extent"]) : Box();
    data.origin = json.value("origin", data.origin);
    data.spacing = json.value("spacing", data.spacing);
    data.direction = json.value("direction", data.direction);
    const std::vector<DataArray> axes = this->ArraysIn(json, "axes");
    std::copy_n(axes.begin(), std::min(axes.size(), data.axes.size()), data.axes.begin());
    data.positions = this->ArrayFrom(json.value("positions", Json()));
    data.shape = Named<CellShape>(CellShapeNames, json.value("shape", "vertex"));
    for (const Json& list : json.value("cell_lists", Json::array()))
    {
      data.cellLists.push_back(
        { this->ArrayFrom(list.at("offsets")), this->ArrayFrom(list.at("corners")) });
    }
    data.points = { this->ArraysIn(json, "point_arrays"),
      this->ArrayFrom(json.value("point_flags", Json())) };
    data.cells = { this->ArraysIn(json, "cell_arrays"),
      this->ArrayFrom(json.value("cell_flags", Json())) };
    data.fieldData = this->ArraysIn(json, "field_data");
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

  DataArray ArrayFrom(const Json& json) const
  {
    if (json.is_null())
    {
      return {};
    }
    DataArray array;
    if (json.contains("texts") && !json.contains("address"))
    {
      array = Job().NewTexts("", json["texts"].get<std::vector<std::string>>());
    }
    else
    {
      const auto buffer = std::make_shared<Borrowed>();
      // NOLINTNEXTLINE(performance-no-int-to-ptr)
      buffer->data = reinterpret_cast<void*>(json.at("address").get<std::uintptr_t>());
      buffer->lease = this->Lease;
      array.buffer = buffer;
      array.type = Named<ScalarType>(TypeNames, json.at("type"));
      array.texts = json.contains("texts")
        ? std::make_shared<const std::vector<std::string>>(json["texts"])
        : nullptr;
    }
    array.name = json.value("name", "");
    array.unit = json.value("unit", "");
    array.width = json.value("width", 1);
    array.count = json.at("count");
    array.use = Named<ArrayUse>(UseNames, json.value("use", ""));
    return array;
  }

  std::vector<DataArray> ArraysIn(const Json& json, const char* member) const
  {
    std::vector<DataArray> arrays;
    for (const Json& array : json.value(member, Json::array()))
    {
      arrays.push_back(this->ArrayFrom(array));
    }
    return arrays;
  }

  std::shared_ptr<const char> Lease;
};
}

std::string PathFrom(const Json& json)
{
  const std::vector<std::uint8_t> bytes =
    json.is_array() ? json.get<std::vector<std::uint8_t>>() : std::vector<std::uint8_t>();
  std::string path =
    json.is_array() ? std::string(bytes.begin(), bytes.end()) : json.get<std::string>();
  return path.find('\0') == std::string::npos ? path
                                              : throw UsageError("a path cannot hold a zero byte");
}

std::vector<std::string> PathsFrom(const Json& json)
{
  std::vector<std::string> paths;
  for (const Json& path : json)
  {
    paths.push_back(PathFrom(path));
  }
  return paths;
}

Box BoxFrom(const Json& json)
{
  return { json.at(0).get<Index3>(), json.at(1).get<Index3>() };
}

Operand OperandFrom(const Json& json, const Host& host)
{
  Operand operand;
  const Json& blocks = json.at("blocks");
  if (!blocks.empty())
  {
    operand.data = Borrower().DataSetFrom(blocks.at(0));
  }
  for (std::size_t i = 1; i < blocks.size(); ++i)
  {
    operand.otherBlocks.push_back(Borrower().DataSetFrom(blocks.at(i)));
  }
  operand.files = PathsFrom(json.value("files", Json::array()));
  operand.isAsRead = json.value("is_as_read", false);
  for (const Json& filter : json.value("history", Json::array()))
  {
    operand.history.push_back(
      { IdentitiesFrom(filter.at("inputs")), IdentitiesFrom(filter.at("outputs")) });
  }
  operand.times = json.value("times", operand.times);
  operand.time =
    json.value("time", Json()).is_null() ? std::nullopt : std::optional(json["time"].get<double>());
  operand.readFrame = [&host](std::size_t step)
  {
    const std::shared_ptr<const char> text = host.AskForFrame(step);
    return Borrower(text).DataSetFrom(Json::parse(text.get()));
  };
  operand.ForgetUnitOfScaledTimes(json.value("source_times", std::vector<double>()));
  return operand;
}

Options OptionsFrom(const OptionTable& table, const Json& request)
{
  Options options(table);
  const Json given = request.value("options", Json::object());
  for (const auto& [name, text] : given.items())
  {
    options.SetFromText(name, text.is_string() ? text.get<std::string>() : text.dump());
  }
  return options;
}
}
