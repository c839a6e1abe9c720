// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_C_Requests_h
#define FieldReaders_C_Requests_h

#include "C/Call.h"

namespace fieldreaders::cinterface
{
/// Does what the member "do" names.
Json Answer(const Call& call);
}

#endif
