// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_TableColumns_h
#define FieldReaders_Model_TableColumns_h

#include "Model/Array.h"

#include <optional>
#include <string>
#include <vector>

// What the columns of OOMMF's and mumax3's tables mean.
namespace fieldreaders
{
/// Whether a column is called `quantity`, or OOMMF's SOURCE:INSTANCE:`quantity`.
bool IsColumn(const std::string& name, const std::string& quantity);

struct FieldComponent
{
  int axis = 0;
  /// Of the column's units.
  double perTesla = 1;
};

/// Nothing unless the column is a component of an applied field. A run may have several such
/// fields.
std::optional<FieldComponent> AsAppliedField(const std::string& name, const std::string& unit);

bool IsTimeColumn(const std::string& name);

/// The applied field in tesla, from a row in which absent values are NaN. Nothing if the row does
/// not tell all of the field.
std::optional<std::vector<double>> AppliedFieldOf(
  const std::vector<ArrayInfo>& columns, const std::vector<double>& row);
}

#endif
