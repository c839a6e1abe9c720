// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_ScalarType_h
#define FieldReaders_Model_ScalarType_h

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace fieldreaders
{
enum class ScalarType
{
  Int8,
  UInt8,
  Int16,
  UInt16,
  Int32,
  UInt32,
  Int64,
  UInt64,
  Float32,
  Float64
};

/// Calls `visitor` with a zero of the C++ type that `type` stands for.
template <class Visitor>
auto WithType(ScalarType type, Visitor&& visitor)
{
  switch (type)
  {
    case ScalarType::Int8:
      return visitor(std::int8_t{});
    case ScalarType::UInt8:
      return visitor(std::uint8_t{});
    case ScalarType::Int16:
      return visitor(std::int16_t{});
    case ScalarType::UInt16:
      return visitor(std::uint16_t{});
    case ScalarType::Int32:
      return visitor(std::int32_t{});
    case ScalarType::UInt32:
      return visitor(std::uint32_t{});
    case ScalarType::Int64:
      return visitor(std::int64_t{});
    case ScalarType::UInt64:
      return visitor(std::uint64_t{});
    case ScalarType::Float32:
      return visitor(float{});
    default:
      return visitor(double{});
  }
}

inline std::size_t SizeOf(ScalarType type)
{
  return WithType(type, [](auto zero) { return sizeof(zero); });
}

/// As numpy and the C interface call them, in the order of ScalarType.
constexpr std::array<const char*, 10> TypeNames{ "int8", "uint8", "int16", "uint16", "int32",
  "uint32", "int64", "uint64", "float32", "float64" };

constexpr const char* NameOf(ScalarType type)
{
  return TypeNames[static_cast<std::size_t>(type)];
}

constexpr bool IsReal(ScalarType type)
{
  return type == ScalarType::Float32 || type == ScalarType::Float64;
}
}

#endif
