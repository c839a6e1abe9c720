// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Siblings_h
#define FieldReaders_Formats_OVF_Siblings_h

#include "Formats/OVF/Run.h"

#include <map>

namespace fieldreaders::ovf
{
/// Finds the quantities by the names of the files in a run's folder.
class RunSiblings : public Siblings
{
public:
  /// The format must outlive it.
  RunSiblings(const std::string& path, const Format& format, const std::vector<std::string>& taken);

  std::vector<std::string> Names() const override;
  std::vector<Array> ArraysFor(const std::string& name, const std::string& path,
    std::optional<double> time, const Block& own, Context& context) override;

private:
  using Numbers = decltype(FrameName::numbers);

  struct Quantity
  {
    /// Their names, without the folder.
    std::map<Numbers, std::string> files;
    /// Filled when first needed, since it costs a header for each file.
    std::map<std::optional<double>, std::vector<Numbers>> byTime;
    /// Files that cannot tell their time, by the time of the one before.
    std::map<double, Numbers> damaged;
    bool isIndexed = false;
  };

  void IndexByTime(Quantity& quantity) const;
  std::optional<Numbers> MatchByTime(Quantity& quantity, const std::string& path,
    const Numbers& own, std::optional<double> time, Context& context);

  const Format& Ovf;
  std::string Folder;
  Quantity Own;
  std::map<std::string, Quantity> Quantities;
};
}

#endif
