// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_Warnings_h
#define FieldReaders_Core_Warnings_h

#include "Core/Error.h"

#include <set>
#include <vector>

namespace fieldreaders
{
/// Collects what the user must be told, each message once.
class Warnings
{
public:
  void Add(const Diagnostic& warning)
  {
    if (this->Texts.insert(warning.ToString()).second)
    {
      this->List.push_back(warning);
    }
  }

  void Add(const std::string& file, const std::string& text)
  {
    this->Add({ ErrorKind::Doubt, file, "", text });
  }

  /// An error that is put up with, and what follows from that.
  void Add(const Error& error, const std::string& consequence)
  {
    Diagnostic warning = error.GetDiagnostic();
    warning.text += "; " + consequence;
    this->Add(warning);
  }

  const std::vector<Diagnostic>& All() const { return this->List; }

private:
  std::vector<Diagnostic> List;
  std::set<std::string> Texts;
};
}

#endif
