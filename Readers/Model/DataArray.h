// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_DataArray_h
#define FieldReaders_Model_DataArray_h

#include "Model/Array.h"

#include <functional>

namespace fieldreaders
{
/// Memory that a host may own. A subclass keeps it alive.
struct Buffer
{
  Buffer() = default;
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  virtual ~Buffer() = default;

  void* data = nullptr;
};

using BufferPtr = std::shared_ptr<Buffer>;

/// Gives room for `count` samples of `width` values, or throws.
using Allocator = std::function<BufferPtr(ScalarType type, int width, std::int64_t count)>;

/// The allocator of a host that has none.
BufferPtr HeapBuffer(ScalarType type, int width, std::int64_t count);

/// The least and the greatest value. NaN never counts.
struct Range
{
  std::array<double, 2> all;
  /// Without the infinities.
  std::array<double, 2> finite;
};

/// What filters take an array for when the user names none.
enum class ArrayUse
{
  None,
  Scalars,
  Vectors,
  Normals
};

/// Values in memory, with the components of a sample side by side. Copies share them.
struct DataArray
{
  std::string name;
  std::string unit;
  ScalarType type = ScalarType::Float64;
  int width = 1;
  std::int64_t count = 0;
  /// Null if there is no such array.
  BufferPtr buffer;
  /// If set, it is an array of strings, and its 32-bit values are places in this list.
  SharedTexts texts;
  ArrayUse use = ArrayUse::None;
  /// If they were asked for: one for each component and, if those are several, one for the length.
  std::vector<Range> ranges;
  /// The read saw all its vectors, and none was zero.
  bool hasNoZeroVector = false;

  explicit operator bool() const { return buffer != nullptr; }

  template <class T>
  T* Values() const
  {
    return static_cast<T*>(buffer->data);
  }

  /// Calls `visit` with the values, in their own type.
  template <class Visitor>
  auto Visit(Visitor&& visit) const
  {
    return WithType(type, [&](auto zero) { return visit(Values<decltype(zero)>()); });
  }

  /// The same for an array that is known to hold floats or doubles.
  template <class Visitor>
  auto VisitReals(Visitor&& visit) const
  {
    return type == ScalarType::Float32 ? visit(Values<float>()) : visit(Values<double>());
  }

  /// The same for an array that is known to hold integers of 32 or 64 bits.
  template <class Visitor>
  auto VisitIndices(Visitor&& visit) const
  {
    return SizeOf(type) == 4 ? visit(Values<std::int32_t>()) : visit(Values<std::int64_t>());
  }

  double At(std::int64_t sample, int component = 0) const
  {
    return Visit(
      [&](const auto* values) { return static_cast<double>(values[sample * width + component]); });
  }

  Vector3 VectorAt(std::int64_t sample) const
  {
    return Visit(
      [&](const auto* values)
      {
        values += 3 * sample;
        return Vector3{ static_cast<double>(values[0]), static_cast<double>(values[1]),
          static_cast<double>(values[2]) };
      });
  }

  std::int64_t IndexAt(std::int64_t place) const
  {
    return VisitIndices([&](const auto* values) -> std::int64_t { return values[place]; });
  }

  const std::string& TextAt(std::int64_t sample) const
  {
    return (*texts)[Values<std::int32_t>()[sample]];
  }
};

/// Null if there is none of that name.
const DataArray* FindArray(const std::vector<DataArray>& arrays, const std::string& name);

/// Arrays that the engine derives from a magnetization.
namespace derived
{
constexpr const char* ColorWheel = "Color wheel";
constexpr const char* UnitVector = "m";
constexpr const char* InPlaneAngle = "In-plane angle";
constexpr const char* PolarAngle = "Polar angle";
/// The wheel's colors with a fourth byte, which is 0 where a cell is hidden.
constexpr const char* FilmTexture = "Color wheel texture";

/// Black or white, whichever stands out from the wheel's color.
constexpr const char* Contrast = "Arrow contrast";

/// Their bytes are shown as they are, and not through a color map.
constexpr std::array<const char*, 3> Colors{ ColorWheel, FilmTexture, Contrast };

inline bool IsColor(const std::string& name)
{
  return std::find(Colors.begin(), Colors.end(), name) != Colors.end();
}
}
}

#endif
