// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_OptionValues_h
#define FieldReaders_VTK_OptionValues_h

#include "Model/Options.h"

#include <algorithm>
#include <array>
#include <ostream>

class vtkAlgorithm;
class vtkIndent;

namespace fieldreaders
{
/// The options of a VTK class. Its setters cannot fail, so a value is checked only when it is used.
class OptionValues
{
public:
  /// A lone number is clamped if the table has the option. True if that is a change.
  bool Set(const OptionTable& table, const std::string& name, std::vector<double> values);
  /// Empty if it is neither set nor in the table.
  std::vector<double> Get(const OptionTable& table, const std::string& name) const;
  /// The same for a getter that gives a pointer, which lasts as long as this object.
  template <class T>
  T* Lend(const OptionTable& table, const std::string& name)
  {
    const std::vector<double> values = this->Get(table, name);
    auto& lent = std::get<std::array<T, MostValues>>(this->Lent[name]);
    std::copy_n(values.begin(), std::min(values.size(), MostValues), lent.begin());
    return lent.data();
  }
  bool SetText(const std::string& name, const char* text);

  /// An option that names an array is the algorithm's input array 0. Throws if a value does not
  /// suit.
  Options For(const OptionTable& table, vtkAlgorithm* algorithm) const;
  void Print(const OptionTable& table, std::ostream& out, vtkIndent indent) const;

private:
  static constexpr std::size_t MostValues = 6;

  std::map<std::string, std::vector<double>> Numbers;
  std::map<std::string, std::string> Texts;
  std::map<std::string, std::pair<std::array<int, MostValues>, std::array<double, MostValues>>>
    Lent;
};

/// The least or the greatest value of an option.
double LimitOf(const OptionTable& table, const std::string& name, bool isGreatest);
}

#endif
