// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_Native_FirstPicture_h
#define FieldReaders_Plugin_Native_FirstPicture_h

class vtkSMProxy;

// Asks the engine how a new display is best shown, and applies that.
namespace fieldreaders::plugin
{
/// One that a state file or Undo restores stays as it is.
void AdoptRepresentation(vtkSMProxy* representation, bool isRestored);

/// Colors that are shown as they are get no legend, and other arrays get their unit.
void AdoptLegend(vtkSMProxy* legend, bool isRestored);
}

#endif
