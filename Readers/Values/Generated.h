// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Values_Generated_h
#define FieldReaders_Values_Generated_h

#include "Values/Tiles.h"

namespace fieldreaders
{
/// The values of a storage that is computed, marked or in memory. It must outlive the supply.

SampleSupply SupplyWithoutFile(const Storage& storage);
}

#endif
