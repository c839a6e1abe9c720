// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Runs_FileFrames_h
#define FieldReaders_Engine_Runs_FileFrames_h

#include "Model/Format.h"

namespace fieldreaders
{
/// The frames of one set of files.
struct FileFrames
{
  /// At least one. If the files cannot be described, that one has the error.
  std::vector<Frame> frames;
  Warnings warnings;
  /// The format stopped at a header, on the evidence of its writer's signature.
  bool trustedSignature = false;
  /// It serves for reading too, and holds no values, decoded text or gzip bookmarks.
  bool isWorthKeeping = false;
  /// The files as they were.
  std::vector<SourcePtr> sources;
};

/// `run` has all sets that were opened together, or is null.
FileFrames DescribeFiles(const Format& format, const FileSet& files, Purpose purpose,
  const Progress& progress, const std::vector<FileSet>* run = nullptr);

/// The first frame of a file, as far as its header describes it. It has the error if there is one.
Frame FirstFrameOf(const Format& format, const std::string& path);

/// Whether the files are still as they were.
bool AreCurrent(const std::vector<SourcePtr>& sources);
}

#endif
