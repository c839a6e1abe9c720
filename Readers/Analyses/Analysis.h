// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Analysis_h
#define FieldReaders_Analyses_Analysis_h

#include "Engine/Display/DefaultDisplay.h"
#include "Model/Operand.h"

namespace fieldreaders
{
/// Data sets in, a data set out. Every host learns of an analysis from here.
struct Analysis
{
  enum class Output
  {
    Table,
    Surface,
    Image,
    /// Only arrays, which the host adds to the first input.
    AddedArrays,
    /// Only arrays, which the host puts on the first input's mesh.
    ArraysOnMesh
  };

  using Function = DataSet (*)(
    const std::vector<Operand>& inputs, const Options& options, const Job& job);

  std::string name;
  std::vector<std::string> inputs;
  OptionTable options;
  Output output = Output::Table;
  Function run = nullptr;
  /// Of an image: gives its grid and its array without values, from one whole frame of the input.
  Function imageInformation = nullptr;
  /// It reads all frames, so its output has no time.
  bool readsRun = false;
  /// The pieces of its inputs need a layer of ghost cells.
  bool needsGhosts = false;
  /// It may be run on each piece alone, as it must be where the processes have different blocks.
  bool worksByBlock = false;
  /// It takes a collection as a whole.
  bool takesCollections = false;
  /// Its result has a `caption`, which a filter gives at its second port.
  bool hasCaption = false;
  /// Its result has `paths`, which a filter gives at its second port. It then has no caption.
  bool hasPaths = false;
  /// What it finds, in a sentence or two for users.
  std::string help = {};
  /// How ParaView first shows its output.
  DefaultDisplay display = {};

  /// Nothing if it is that of the first input.
  std::optional<MeshKind> OutputKind() const;
};

/// Gives a result for each block of the first input, or one if the analysis takes collections.
std::vector<DataSet> RunAnalysis(
  const Analysis& analysis, std::vector<Operand> inputs, const Options& options, const Job& job);

const std::vector<Analysis>& AllAnalyses();

/// Throws if there is none of that name.
const Analysis& AnalysisNamed(const std::string& name);

// Each of these is in the file of its name.
Analysis VectorArrows();
Analysis SkyrmionNumber();
Analysis AverageMagnetization();
Analysis CoreTracks();
Analysis MagnetizationContour();
Analysis HopfIndex();
Analysis MolecularSurface();
Analysis MolecularPotential();
Analysis ColorWheelKey();
Analysis FrameLabel();
Analysis FrameMarker();
Analysis Spectrum();
Analysis ModeMap();
Analysis Dispersion();
/// Its caption is the picture, as JSON. See Engine/Display/Picture.h.
Analysis FirstPicture();
}

#endif
