// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_OrderSearch_h
#define FieldReaders_Formats_AVS_OrderSearch_h

#include "Core/Progress.h"
#include "Formats/AVS/Body.h"

namespace fieldreaders::avs
{
struct OrderVerdict
{
  ByteOrder order = ByteOrder::Little;
  /// Otherwise the other order gives other values that are almost as likely.
  bool isClear = true;
  /// Some value differs with the order.
  bool hasEvidence = true;
};

/// Whether the bytes of a storage's values have an order.
bool HasByteOrder(const Storage& storage);

/// Looks at windows all over some steps, and reads on until the order is clear or no values are
/// left.
OrderVerdict SearchByteOrder(const std::vector<Step>& steps, const Progress& progress);

/// The numbers up to `count`, beginning with a few that are evenly spread.
std::vector<std::size_t> SpreadFirst(std::size_t count);
constexpr std::size_t SpreadCount = 8;
}

#endif
