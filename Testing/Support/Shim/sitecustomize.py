"""Lets ParaView 5.11 load the portable plugin on every rank. From 5.12 on it needs no help."""

import inspect

vars(inspect).setdefault("getargspec", inspect.getfullargspec)
