// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_Native_Runs_h
#define FieldReaders_Plugin_Native_Runs_h

class vtkSMProxy;

// Keeps the client up with runs that are still being written.
namespace fieldreaders::plugin
{
/// Makes a reader with FollowRun show its newest frame, and one with WholeRun answer to Reload
/// Files.
void AdoptSource(vtkSMProxy* source);
}

#endif
