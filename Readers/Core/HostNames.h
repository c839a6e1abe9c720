// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Core_HostNames_h
#define FieldReaders_Core_HostNames_h

// The only two names that the engine takes from its hosts.
namespace fieldreaders::hostnames
{
/// The array in which a host keeps the flags of samples. No other array may be called so.
constexpr const char* Flags = "vtkGhostType";
/// The environment variable with which users limit a host's threads, and so ours.
constexpr const char* ThreadLimit = "VTK_SMP_MAX_THREADS";
}

#endif
