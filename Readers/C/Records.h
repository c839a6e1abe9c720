// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_C_Records_h
#define FieldReaders_C_Records_h

#include "C/Host.h"
#include "Model/Operand.h"

#include <nlohmann/json.hpp>

// The model's types as JSON.
namespace fieldreaders::cinterface
{
using Record = nlohmann::ordered_json;

/// In the order of their enumerations.
constexpr std::array<const char*, 7> KindNames{ "image", "rectilinear", "structured",
  "unstructured", "surface", "table", "collection" };

/// Its arrays are handed over to the host.
Record ToRecord(const DataSet& data, const Host& host);
Record ToRecord(const Diagnostic& diagnostic);
Record ToRecord(const OptionTable& options);
/// Text, or a list of bytes if it is no UTF-8.
Record PathRecord(const std::string& path);

/// Its arrays are borrowed from the host.
Operand OperandFrom(const Record& record, const Host& host);
Options OptionsFrom(const OptionTable& table, const Record& request);
std::string PathFrom(const Record& record);
Box BoxFrom(const Record& record);
}

#endif
