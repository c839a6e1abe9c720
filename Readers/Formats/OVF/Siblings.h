// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Siblings_h
#define FieldReaders_Formats_OVF_Siblings_h

#include "Formats/OVF/OVFFormat.h"
#include "Formats/OVF/Run.h"

#include <map>

namespace fieldreaders::ovf
{
/// The other quantities that a simulation wrote beside a file.
class Siblings
{
public:
  /// Their names avoid those that are `taken`.
  Siblings(const std::string& path, const Options& options, const std::vector<std::string>& taken);

  std::vector<std::string> Names() const;

  /// The arrays of one quantity for `own`, which is a block of `path` at `time`.
  /// None if the quantity was not written for that state, or lies on another mesh.
  std::vector<Array> ArraysFor(const std::string& name, const std::string& path,
    std::optional<double> time, const Block& own, Context& context);

private:
  struct Quantity
  {
    std::map<std::pair<std::int64_t, std::int64_t>, std::string> files;
    /// Filled when first needed, since it costs a header for each file.
    std::optional<std::map<double, std::string>> filesByTime;
  };

  /// Nothing if the header cannot be read.
  std::optional<Frame> Skim(const std::string& path) const;
  std::optional<std::string> FileFor(
    Quantity& quantity, const RunName& own, std::optional<double> time) const;

  OVFFormat Reader;
  std::map<std::string, Quantity> Quantities;
};
}

#endif
