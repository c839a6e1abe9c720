// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Conversion_OptionValues_h
#define FieldReaders_VTK_Conversion_OptionValues_h

#include "Model/Options.h"

#include <ostream>

class vtkAlgorithm;
class vtkIndent;

namespace fieldreaders::bridge
{
/// The options of a VTK class. Its setters cannot fail, so a value is checked only when it is used.
class OptionValues
{
public:
  /// A lone number is clamped if the table has the option. True if that is a change.
  bool Set(const OptionTable& table, const std::string& name, std::vector<double> values);
  /// Empty if it is neither set nor in the table.
  std::vector<double> Get(const OptionTable& table, const std::string& name) const;
  bool SetText(const std::string& name, const char* text);

  /// An option that names an array is the algorithm's input array 0. Throws if a value does not
  /// suit.
  Options For(const OptionTable& table, vtkAlgorithm* algorithm) const;
  void Print(const OptionTable& table, std::ostream& out, vtkIndent indent) const;

private:
  std::map<std::string, std::vector<double>> Numbers;
  std::map<std::string, std::string> Texts;
};

/// The least or the greatest value of an option.
double LimitOf(const OptionTable& table, const std::string& name, bool isGreatest);
}

#endif
