// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_C_Json_h
#define FieldReaders_C_Json_h

#include "C/Host.h"
#include "Model/Operand.h"

#include <nlohmann/json.hpp>

// The model's types as JSON, and back.
namespace fieldreaders::cinterface
{
using Json = nlohmann::ordered_json;

// In the order of their enumerations.
constexpr std::array<const char*, 7> KindNames{ "image", "rectilinear", "structured",
  "unstructured", "surface", "table", "collection" };
constexpr std::array<const char*, 6> CellShapeNames{ "vertex", "line", "triangle", "quad",
  "tetrahedron", "hexahedron" };
constexpr std::array<const char*, 4> UseNames{ "", "scalars", "vectors", "normals" };

/// An object with room for its members. Growing would copy them, since their names are const.
Json NewObject(std::size_t members);

/// Arrays are handed over to the host. With `isBrief`, members that are empty are left out, and
/// field data is one text with its values.
Json ToJson(const std::vector<DataSet>& blocks, const Host& host, bool isBrief = false);
Json ToJson(const DataArray& array, const Host& host);
Json ToJson(const Diagnostic& diagnostic);
Json ToJson(const OptionTable& options);
/// Null if there is none.
Json TimeToJson(const std::optional<double>& time);
/// A string, or a list of bytes if it is no UTF-8.
Json PathToJson(const std::string& path);
Json PathsToJson(const std::vector<std::string>& paths);

/// Its arrays are borrowed from the host.
Operand OperandFrom(const Json& json, const Host& host);
Options OptionsFrom(const OptionTable& table, const Json& request);
std::string PathFrom(const Json& json);
std::vector<std::string> PathsFrom(const Json& json);
Box BoxFrom(const Json& json);
}

#endif
