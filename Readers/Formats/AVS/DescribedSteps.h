// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_AVS_DescribedSteps_h
#define FieldReaders_Formats_AVS_DescribedSteps_h

#include "Formats/AVS/Body.h"
#include "Formats/AVS/DataFiles.h"
#include "Model/Format.h"

namespace fieldreaders::avs
{
/// Follows the variable, coord and time lines from step to step.
class DescribedSteps
{
public:
  DescribedSteps(const Header& header, const Field& field, Input& input, Context& context);

  /// Moves on to the next step. It does not throw for a line that fails; GetBody does.
  void Advance();

  Body GetBody() const;
  std::optional<double> GetTime() const { return this->Time; }
  const std::shared_ptr<const Field>& GetField() const { return this->CurrentField; }
  /// Whether this step has a coord line, or keys, of its own.
  bool MovesCoordinates() const { return this->HasOwnGrid; }

private:
  /// The latest line for one component, coordinate or the time.
  struct Slot
  {
    const Line* line = nullptr;
    Storage storage;
    std::optional<Error> error;
  };

  Slot* SlotOf(const Line& line);
  Storage Locate(const Line& line, const Slot& previous);
  std::uint64_t PositionAfter(const Storage& storage);
  ScalarType TypeOf(const Line& line) const;
  Box BoxOf(const Line& line) const;
  bool SomeEndFits(Line::Kind kind, std::uint64_t size);
  std::optional<double> ReadTime(const Slot& slot);
  Storage StorageOf(
    const Slot& slot, const char* keyword, std::size_t index, const Box& expected) const;

  const Header& Keys;
  Header::Entries KeysInForce;
  std::shared_ptr<const Field> CurrentField;
  Input& HeaderFile;
  Context& Describing;
  DataFiles Files;
  ScalarType CoordinateType = ScalarType::Float32;

  std::size_t Step = 0;
  std::vector<Slot> Variables;
  std::vector<Slot> Coordinates;
  Slot TimeSlot;
  std::optional<double> Time;
  bool HasOwnGrid = false;
};
}

#endif
