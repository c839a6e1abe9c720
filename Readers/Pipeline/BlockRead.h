// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Pipeline_BlockRead_h
#define FieldReaders_Pipeline_BlockRead_h

#include "Model/Format.h"
#include "Pipeline/DataSets.h"

class vtkInformation;

namespace fieldreaders
{
struct Outline;

/// All that a reader is told when it is to read one block.
struct BlockRead
{
  const Block& block;
  ReadRequest request;
  /// The frame's own.
  std::optional<double> time;
  Context& context;
};

using BlockReader = std::function<DataSetPtr(const Block&, const Piece&, const Progress&)>;

/// Tells the pipeline the extent of the output, and how it can be split.
void PublishOutline(const Outline& outline, vtkInformation* information);

/// Reads the piece of a frame that `information` asks for. Throws if the frame no longer fits the
/// outline.
vtkSmartPointer<vtkDataObject> ReadFrame(const Frame& frame, const Outline& outline,
  vtkInformation* information, const ReadRequest& request, const BlockReader& readBlock);
}

#endif
