"""Keeps other threads out of the engine while the process forks or ends.

A forked child would inherit a reader in the middle of a change, and its lock. At the exit, Python
kills a thread that calls back from the engine, and the engine's tables are destroyed under it.
"""

from __future__ import annotations

import atexit
import os
import threading
import weakref

# One for each thread that has called the engine. The thread holds it during a call.
_locks: weakref.WeakSet[threading.RLock] = weakref.WeakSet()
_adding = threading.RLock()
_held: list[threading.RLock] = []
_last_thread: int | None = None


class _ThisThread(threading.local):
    def __init__(self) -> None:
        self.in_engine = threading.RLock()
        with _adding:
            _locks.add(self.in_engine)


this_thread = _ThisThread()


def stop_if_exiting() -> None:
    """Ends a daemon thread in silence once the program has ended."""
    if _last_thread is not None and _last_thread != threading.get_ident():
        raise SystemExit


def _wait_for_calls() -> None:
    _adding.acquire()
    _held.append(_adding)
    for lock in list(_locks):
        lock.acquire()
        _held.append(lock)


def _allow_calls() -> None:
    while _held:
        _held.pop().release()


@atexit.register
def _end_calls() -> None:
    global _last_thread
    _last_thread = threading.get_ident()
    _wait_for_calls()
    _allow_calls()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_wait_for_calls, after_in_parent=_allow_calls, after_in_child=_allow_calls
    )
