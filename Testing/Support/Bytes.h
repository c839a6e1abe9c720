// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_Bytes_h
#define FieldReaders_Testing_Support_Bytes_h

// Makes the contents of test files.

#include "Core/System/ByteOrder.h"
#include "Model/ScalarType.h"

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace fieldreaders::test
{
using Numbers = std::vector<double>;

/// first, first + 1, ...
Numbers Counting(std::size_t count, double first = 0);

std::string Packed(const Numbers& numbers, ScalarType type, ByteOrder order = ByteOrder::Little);

inline std::string Floats(const Numbers& numbers, ByteOrder order = ByteOrder::Little)
{
  return Packed(numbers, ScalarType::Float32, order);
}

inline std::string Doubles(const Numbers& numbers, ByteOrder order = ByteOrder::Little)
{
  return Packed(numbers, ScalarType::Float64, order);
}

/// The numbers as text that reads back exactly, each followed by `separator`.
std::string Written(const Numbers& numbers, std::string_view separator = "\n");

std::string FortranRecord(const std::string& bytes, ByteOrder order = ByteOrder::Little,
  ScalarType marker = ScalarType::Int32);
std::string Gzipped(std::string bytes);
std::string Repeated(std::string_view text, std::size_t times);

/// Replaces every `from`. Throws if there is none, since the test would then try nothing.
std::string Replaced(std::string_view text, std::string_view from, std::string_view to);
}

#endif
