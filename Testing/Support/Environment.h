// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_Environment_h
#define FieldReaders_Testing_Support_Environment_h

#include <cstdlib>

// Windows has other names for these two.
#ifdef _WIN32
inline int setenv(const char* name, const char* value, int /*overwrite*/)
{
  return _putenv_s(name, value);
}

inline int unsetenv(const char* name)
{
  return _putenv_s(name, "");
}
#endif

#endif
