// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/BlockRead.h"

#include "Series/Timeline.h"

#include <vtkAlgorithm.h>
#include <vtkDataSet.h>
#include <vtkInformation.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkStreamingDemandDrivenPipeline.h>

namespace fieldreaders
{
namespace
{
using Pipeline = vtkStreamingDemandDrivenPipeline;

bool IsStructured(const Outline& outline)
{
  return outline.kind != MeshKind::UnstructuredGrid && outline.kind != MeshKind::Collection;
}

/// There is one whole extent for all steps, so steps whose grids differ are split here instead.
bool OffersSubExtents(const Outline& outline)
{
  return IsStructured(outline) && !outline.gridsDiffer;
}

Piece PieceAskedFor(const Outline& outline, vtkInformation* information)
{
  Piece piece;
  piece.count = std::max(information->Get(Pipeline::UPDATE_NUMBER_OF_PIECES()), 1);
  piece.index = information->Get(Pipeline::UPDATE_PIECE_NUMBER());
  piece.ghostLevels = information->Get(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS());
  if (OffersSubExtents(outline) && information->Has(Pipeline::UPDATE_EXTENT()) != 0)
  {
    piece.points = PointsIn(information->Get(Pipeline::UPDATE_EXTENT()));
  }
  return piece;
}

vtkSmartPointer<vtkDataObject> ReadCollection(const std::vector<Block>& blocks, const Piece& piece,
  const Progress& progress, const BlockReader& readBlock)
{
  // With blocks enough for all, each process takes whole ones and leaves the others' files alone.
  const auto count = static_cast<std::int64_t>(blocks.size());
  const bool takesWholeBlocks = count >= piece.count;
  const Box own = takesWholeBlocks ? piece.ShareOf(count) : Box::Range(0, count);
  const auto collection = vtkSmartPointer<vtkPartitionedDataSetCollection>::New();
  collection->SetNumberOfPartitionedDataSets(count);
  for (std::int64_t i = 0; i < count; ++i)
  {
    const auto index = static_cast<unsigned int>(i);
    collection->GetMetaData(index)->Set(vtkCompositeDataSet::NAME(),
      (blocks[i].name.empty() ? Message("Block ", i) : blocks[i].name).c_str());
    if (i >= own.begin[0] && i < own.end[0])
    {
      collection->SetPartition(index, 0,
        readBlock(blocks[i], takesWholeBlocks ? Piece() : piece,
          progress.Part(i - own.begin[0], own.Size())));
    }
  }
  return collection;
}

bool Fits(const Frame& frame, const Outline& outline)
{
  const Mesh& mesh = frame.blocks.front().mesh;
  const Box points = Box::Of(SampleCounts(mesh, Centering::Point));
  const Box published = Box::Of(outline.points);
  const bool extentFits = !IsStructured(outline) ||
    points == (outline.gridsDiffer ? points.Intersection(published) : published);
  return frame.blocks.size() == 1 && KindOf(mesh) == outline.kind && extentFits;
}
}

void PublishOutline(const Outline& outline, vtkInformation* information)
{
  information->Remove(Pipeline::WHOLE_EXTENT());
  information->Remove(vtkDataObject::ORIGIN());
  information->Remove(vtkDataObject::SPACING());
  information->Remove(vtkAlgorithm::CAN_PRODUCE_SUB_EXTENT());
  information->Remove(vtkAlgorithm::CAN_HANDLE_PIECE_REQUEST());
  information->Set(OffersSubExtents(outline) ? vtkAlgorithm::CAN_PRODUCE_SUB_EXTENT()
                                             : vtkAlgorithm::CAN_HANDLE_PIECE_REQUEST(),
    1);
  if (IsStructured(outline))
  {
    information->Set(Pipeline::WHOLE_EXTENT(), ExtentOf(Box::Of(outline.points)).data(), 6);
  }
  if (outline.kind == MeshKind::Image && outline.image)
  {
    information->Set(vtkDataObject::ORIGIN(), outline.image->origin.data(), 3);
    information->Set(vtkDataObject::SPACING(), outline.image->spacing.data(), 3);
  }
}

vtkSmartPointer<vtkDataObject> ReadFrame(const Frame& frame, const Outline& outline,
  vtkInformation* information, const ReadRequest& request, const BlockReader& readBlock)
{
  const Piece piece = PieceAskedFor(outline, information);
  if (piece.index < 0 || piece.index >= piece.count)
  {
    return NewDataObject(outline.kind);
  }
  if (outline.kind == MeshKind::Collection)
  {
    return ReadCollection(frame.blocks, piece, request.progress, readBlock);
  }
  if (!Fits(frame, outline))
  {
    throw Error(request.path,
      "expected the mesh that the file had when it was opened, found another; reload the files");
  }
  return readBlock(frame.blocks.front(), piece, request.progress);
}
}
