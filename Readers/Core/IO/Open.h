// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_IO_Open_h
#define FieldReaders_Core_IO_Open_h

#include "Core/IO/Input.h"

namespace fieldreaders
{
/// Stacks the decoders that the source needs. Throws if the file is no longer what `source` says.
std::unique_ptr<Input> Open(const SourcePtr& source);

/// Keeps open the one source that was asked for last.
class LatestInput
{
public:
  /// It lasts until another source is asked for.
  Input& For(const SourcePtr& source);

private:
  std::unique_ptr<Input> Current;
};
}

#endif
