// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/MemoryAdvice.h"

#include "Core/Limits.h"
#include "Core/System/Memory.h"

#include <algorithm>

namespace fieldreaders
{
std::uint64_t BytesNeeded(
  const Block& block, const BlockRequest& request, const BlockOptions& blockOptions)
{
  constexpr std::uint64_t bytesOfPosition = 24;
  constexpr std::uint64_t bytesOfListedCell = 80;
  constexpr std::uint64_t bytesOfDerived = 12;
  std::uint64_t perSample = blockOptions.derivation.wanted.size() * bytesOfDerived;
  for (const Array& array : block.arrays)
  {
    perSample += blockOptions.arraysOff.count(array.name) == 0 ||
        array.name == blockOptions.derivation.magnetization
      ? array.width * SizeOf(array.type)
      : 0;
  }
  const MeshKind kind =
    blockOptions.removesHiddenCells ? MeshKind::UnstructuredGrid : KindOf(block.mesh);
  perSample += kind == MeshKind::StructuredGrid ? bytesOfPosition : 0;
  perSample += kind == MeshKind::UnstructuredGrid ? bytesOfPosition + bytesOfListedCell : 0;
  const Index3 samples = IsLattice(block.mesh)
    ? Subgrid(block.mesh, block.SampleCentering(), request.region).Points()
    : SampleCounts(block.mesh, Centering::Cell);
  return SaturatingProduct(Product(samples), perSample) / request.piece.count;
}

std::string AdviseStride(const Block& block, BlockRequest request, const BlockOptions& blockOptions)
{
  if (!IsLattice(block.mesh))
  {
    return {};
  }
  // The host needs room too, for what it makes of the result.
  const std::uint64_t room = AvailableMemory() / 2;
  const Index3 samples = SampleCounts(block.mesh, block.SampleCentering());
  Index3& stride = request.region.stride;
  std::int64_t every = *std::max_element(stride.begin(), stride.end());
  do
  {
    every += 1 + every / 16;
    std::transform(samples.begin(), samples.end(), stride.begin(),
      [&](std::int64_t count) { return std::min(every, count); });
  } while (BytesNeeded(block, request, blockOptions) > room && every < limits::AxisPoints);
  return Message("it would fit with a Stride of ", stride[0], " ", stride[1], " ", stride[2],
    ", or a smaller Region");
}
}
