// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_BOV_DataFiles_h
#define FieldReaders_Formats_BOV_DataFiles_h

#include "Core/Warnings.h"
#include "Formats/BOV/Header.h"
#include "Model/Storage.h"

namespace fieldreaders::bov
{
/// The data file of a header, or its bricklet files.
class DataFiles
{
public:
  DataFiles(const Header& header, bool isZonal);

  /// Of the whole brick, with the planes that nodal bricklets share counted once.
  Index3 Samples() const;

  /// Finds each file and checks its size. `pattern` has the type, byte order and width.
  std::vector<Storage> Locate(const Storage& pattern, Warnings& warnings) const;

private:
  /// A name with one integer conversion, such as %04d.
  struct NumberedName
  {
    std::string before;
    std::string after;
    std::size_t digits = 0;
    std::size_t width = 0;

    static std::optional<NumberedName> Parse(const std::string& name);
    std::string For(std::int64_t number) const;
  };

  Storage LocateOne(const std::string& name, Storage storage) const;
  bool IsPlanar(const Storage& storage, std::uint64_t records, Warnings& warnings) const;
  void CheckType(const Storage& storage, Warnings& warnings) const;

  const Header& Keywords;
  std::optional<NumberedName> Numbered;
  Index3 Bricklets{ 1, 1, 1 };
  Index3 BrickletSamples;
  int SharedPlanes;
};
}

#endif
