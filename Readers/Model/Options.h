// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Options_h
#define FieldReaders_Model_Options_h

#include <limits>
#include <map>
#include <string>
#include <vector>

namespace fieldreaders
{
/// One setting of a format, an analysis or a writer. Every host learns of it from here.
struct Option
{
  enum class Kind
  {
    Flag,
    /// The value is a place in `choices`.
    Choice,
    Integer,
    Number,
    /// The name of an array of the input; empty or "Automatic" to have one chosen.
    ArrayName,
    Text
  };

  std::string name;
  Kind kind = Kind::Flag;
  /// As many as it has values.
  std::vector<double> defaults;
  std::string help;
  std::vector<std::string> choices = {};
  double least = 0;
  double most = std::numeric_limits<int>::max();

  static Option Flag(std::string name, bool isOn, std::string help);
  /// The first choice is the default, unless another is given.
  static Option Choice(
    std::string name, std::vector<std::string> choices, std::string help, int usual = 0);
  static Option Integers(
    std::string name, std::vector<double> usual, double least, std::string help);
  static Option Number(std::string name, double usual, std::string help);
  /// They may be negative.
  static Option SignedNumbers(std::string name, std::vector<double> usual, std::string help);
  static Option ArrayName(std::string name, std::string help);
  static Option Text(std::string name, std::string help);

  bool IsText() const { return kind == Kind::ArrayName || kind == Kind::Text; }
};

using OptionTable = std::vector<Option>;

/// The values of some options. Names ignore letter case, blanks, dashes and underscores. An unknown
/// name, or a value that does not suit, is a usage error.
class Options
{
public:
  /// The table must outlive it.
  explicit Options(const OptionTable& table)
    : Table(&table)
  {
  }

  /// Null if there is no such option.
  const Option* Find(const std::string& name) const;
  const Option& About(const std::string& name) const;
  const OptionTable& All() const { return *this->Table; }

  void Set(const std::string& name, const std::vector<double>& values);
  /// A choice by its name, a text, or numbers between blanks or commas. "True" and "False" suit a
  /// flag, and a choice that has "Yes" and "No".
  void SetFromText(const std::string& name, const std::string& text);

  const std::vector<double>& Numbers(const std::string& name) const;
  double Number(const std::string& name) const { return this->Numbers(name).front(); }
  int Integer(const std::string& name) const { return static_cast<int>(this->Number(name)); }
  bool IsOn(const std::string& name) const { return this->Number(name) != 0; }
  /// Whether a choice has this value. Throws if that is none of its values.
  bool Is(const std::string& name, const std::string& choice) const;
  /// The value of a choice, by its name.
  const std::string& Choice(const std::string& name) const;
  std::string Text(const std::string& name) const;

private:
  const OptionTable* Table;
  std::map<const Option*, std::vector<double>> Values;
  std::map<const Option*, std::string> Texts;
};
}

#endif
