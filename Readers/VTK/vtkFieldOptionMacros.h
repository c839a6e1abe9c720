// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFieldOptionMacros_h
#define vtkFieldOptionMacros_h

// The accessors of an option whose default and limits the engine states. The class that uses them
// has SetOption, GetOption and GetOptionLimit.

/** Like vtkSetClampMacro and vtkGetMacro. */
#define vtkFieldOptionMacro(name, type)                                                            \
  virtual void Set##name(type value)                                                               \
  {                                                                                                \
    this->SetOption(#name, value);                                                                 \
  }                                                                                                \
  virtual type Get##name()                                                                         \
  {                                                                                                \
    return static_cast<type>(this->GetOption(#name));                                              \
  }                                                                                                \
  virtual type Get##name##MinValue()                                                               \
  {                                                                                                \
    return static_cast<type>(this->GetOptionLimit(#name, false));                                  \
  }                                                                                                \
  virtual type Get##name##MaxValue()                                                               \
  {                                                                                                \
    return static_cast<type>(this->GetOptionLimit(#name, true));                                   \
  }

/** Like vtkSetMacro, vtkGetMacro and vtkBooleanMacro. */
#define vtkFieldFlagMacro(name)                                                                    \
  virtual void Set##name(bool isOn)                                                                \
  {                                                                                                \
    this->SetOption(#name, isOn ? 1 : 0);                                                          \
  }                                                                                                \
  virtual bool Get##name()                                                                         \
  {                                                                                                \
    return this->GetOption(#name) != 0;                                                            \
  }                                                                                                \
  virtual void name##On()                                                                          \
  {                                                                                                \
    this->Set##name(true);                                                                         \
  }                                                                                                \
  virtual void name##Off()                                                                         \
  {                                                                                                \
    this->Set##name(false);                                                                        \
  }

#endif
