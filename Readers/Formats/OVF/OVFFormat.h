// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_OVFFormat_h
#define FieldReaders_Formats_OVF_OVFFormat_h

#include "Formats/OVF/Settings.h"
#include "Model/Format.h"

namespace fieldreaders::ovf
{
/// OOMMF and mumax3 vector fields. docs/formats/ovf.md has the rules.
class OVFFormat : public Format
{
public:
  explicit OVFFormat(const Settings& settings = {})
    : Chosen(settings)
  {
  }

  bool Recognizes(std::string_view start) const override;
  std::vector<Frame> Describe(Input& input, Context& context) const override;
  std::vector<FileSet> Gather(const std::vector<std::string>& paths) const override;
  std::vector<std::vector<std::string>> GroupRuns(
    const std::vector<std::string>& paths) const override;
  std::unique_ptr<Siblings> FindSiblings(
    const std::string& path, const std::vector<std::string>& taken) const override;
  std::optional<RowQuery> QueryForRow(const std::string& path, const Frame& frame) const override;
  bool StatesTimesInSeconds() const override { return true; }

private:
  Settings Chosen;
};

FormatInfo Info();
}

#endif
