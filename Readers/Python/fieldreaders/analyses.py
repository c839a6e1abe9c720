"""Each analysis of the engine as a function on frames and runs. None needs VTK."""

from ._functions import all_functions

_functions = all_functions()
__all__ = list(_functions)
globals().update(_functions)
