// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_FirstPicture_h
#define FieldReaders_Plugin_FirstPicture_h

class vtkSMProxy;

namespace fieldreaders
{
/// Chooses how a new representation of our data looks, unless it is being restored.
/// From then on it shows the colour wheel, and only that, in true colours.
void AdoptRepresentation(vtkSMProxy* representation, bool isRestored);

/// Keeps the legend of the colour wheel hidden: it would show a map that is not in use.
void AdoptLegend(vtkSMProxy* legend);
}

#endif
