// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Limits_h
#define FieldReaders_Core_Limits_h

#include <cstdint>

// Input past one of these is refused. docs/errors.md lists them for users.
namespace fieldreaders::limits
{
constexpr std::uint64_t MiB = 1U << 20U;

/// Bytes of a header line, a comment or one number.
constexpr std::uint64_t LineBytes = MiB;
/// Bytes of a header, a list, or any other run of text that holds no value.
constexpr std::uint64_t HeaderBytes = 64 * MiB;
/// Components of a sample, and arrays on one mesh.
constexpr std::int64_t Components = 16384;
constexpr std::int64_t Steps = 1000000;
/// Bricklet files or blocks of one step.
constexpr std::int64_t Blocks = 1000000;
/// OpenDX objects, counted at each use.
constexpr std::int64_t Objects = 1000000;
/// Nesting of groups and of references from file to file.
constexpr int Depth = 64;
/// Steps of one AVS file times the lines of a step, which a short loop can multiply.
constexpr std::int64_t ValueRuns = 8000000;
/// Cells of a run's table that are empty because its parts have different columns.
constexpr std::uint64_t TableGaps = 100000000;
/// The hosts' extents are ints.
constexpr std::int64_t AxisPoints = 2147483647;
/// Values of one array. It keeps every index and byte count within 63 bits.
constexpr std::uint64_t ArrayValues = std::uint64_t{ 1 } << 59U;
/// The ceiling of the deflate format.
constexpr std::uint64_t GzipExpansion = 1032;
}

#endif
