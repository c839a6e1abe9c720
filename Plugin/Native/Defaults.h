// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_Defaults_h
#define FieldReaders_Plugin_Defaults_h

/// ParaView calls it when it loads the plugin.
void InstallFieldReadersDefaults();

#endif
