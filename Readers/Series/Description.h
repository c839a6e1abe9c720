// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Series_Description_h
#define FieldReaders_Series_Description_h

#include "Model/Format.h"

namespace fieldreaders
{
/// The frames of one set of files.
struct Description
{
  /// At least one. If the files cannot be described, that one has the fault.
  std::vector<Frame> frames;
  std::vector<std::string> warnings;
  /// Something was taken for granted.
  bool presumed = false;
  std::vector<SourcePtr> sources;

  /// Whether the files are still as they were.
  bool IsCurrent() const;
};

Description Describe(
  const Format& format, const FileSet& files, Care care, const Progress& progress);
}

#endif
