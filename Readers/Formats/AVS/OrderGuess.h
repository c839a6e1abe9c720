// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_OrderGuess_h
#define FieldReaders_Formats_AVS_OrderGuess_h

#include "Model/Storage.h"

namespace fieldreaders::avs
{
struct OrderGuess
{
  ByteOrder order = ByteOrder::Little;
  /// The other order gives other values that look almost as likely.
  bool isDoubtful = false;
};

/// The byte order in which binary runs, each of one component, look the more like data.
OrderGuess GuessByteOrder(const std::vector<Storage>& storages);
}

#endif
