"""Adapts the engine to any VTK that Python imports, as the C++ module does to one.

It needs no numpy.
"""
