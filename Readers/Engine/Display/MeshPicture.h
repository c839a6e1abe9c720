// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_Display_MeshPicture_h
#define FieldReaders_Engine_Display_MeshPicture_h

#include "Engine/Display/Form.h"
#include "Engine/Display/Picture.h"
#include "Engine/Display/Spread.h"

namespace fieldreaders
{
/// All that the picture of a mesh depends on.
struct Subject
{
  const DataSet& data;
  const Form& form;
  const std::string& source;
  const std::optional<PlacedArray>& coloring;
  const Spread& spread;
  /// It has no other blocks.
  bool isLone;
  bool isSerial;
};

Picture MeshPicture(const Subject& subject);
}

#endif
