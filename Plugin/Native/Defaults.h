// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_Native_Defaults_h
#define FieldReaders_Plugin_Native_Defaults_h

/// Sets up the first picture and the choice of reader. ParaView calls it when it loads the plugin.
void InstallFieldReadersDefaults();

#endif
