// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Numerics_VectorSamples_h
#define FieldReaders_Analyses_Numerics_VectorSamples_h

#include "Model/Operand.h"

namespace fieldreaders
{
/// The vectors that an analysis works on, on cells or on points.
class VectorSamples
{
public:
  /// Those that the options name or, failing a name, the active or first ones. Throws if there are
  /// none. A piece without points is fine, and has no samples.
  VectorSamples(const DataSet& data, const Options& options);

  /// `own`, after the options that choose the vectors.
  static OptionTable WithOptions(OptionTable own = {});

  std::int64_t Count() const { return this->Vectors.array.count; }
  Centering GetCentering() const { return this->Vectors.centering; }
  const DataArray& GetArray() const { return this->Vectors.array; }

  bool MayHide() const { return static_cast<bool>(this->Data.On(this->GetCentering()).flags); }
  bool IsHidden(std::int64_t sample) const
  {
    return this->Data.On(this->GetCentering()).Has(sample, flags::Hidden(this->GetCentering()));
  }
  /// Zero for a sample that is hidden.
  Vector3 At(std::int64_t sample) const
  {
    return this->IsHidden(sample) ? Vector3{} : this->Vectors.array.VectorAt(sample);
  }

  /// Whether any share is below 1.
  bool HasGhosts() const;
  /// How much of each sample is this piece's. A point that pieces share is divided as the cells
  /// round it are, so the shares of all pieces add up to 1.
  std::vector<double> Shares() const;

  /// The samples' indices in the whole image, if the data is one.
  Box Indices() const;
  /// Of an image: the place that has this index, counted from its first sample.
  Vector3 PositionAt(const Vector3& index) const;

  /// What to throw on meeting NaN or infinity.
  Error NotFinite() const;

private:
  const DataSet& Data;
  PlacedArray Vectors;
};

/// -1 if the image's axes make a left-handed set, and otherwise 1.
double Handedness(const DataSet& image);

/// Throws unless the data is an image, or an empty piece.
void RequireImage(const DataSet& data);
}

#endif
