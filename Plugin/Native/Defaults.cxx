// SPDX-License-Identifier: BSD-3-Clause
#include "Defaults.h"

#include "Engine/Display/Settings.h"
#include "Glue.h"
#include "ReaderSettings.h"

#include <vtkSMSettings.h>

void InstallFieldReadersDefaults()
{
  // The user's own settings outrank any below 1.
  constexpr double priority = 0.5;
  vtkSMSettings::GetInstance()->AddCollectionFromString(fieldreaders::DefaultSettings(), priority);
  vtkSMSettings::GetInstance()->AddCollectionFromString(ReaderSettings, priority);
#ifdef FIELDREADERS_HAS_GLUE
  fieldreaders::plugin::StartGlueWithFirstSource();
#endif
}
