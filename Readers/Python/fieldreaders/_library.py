"""Calls the engine through its C interface, which docs/c-interface.md describes."""

from __future__ import annotations

import contextlib
import ctypes
import functools
import json
import os
import platform
import re
import sys
import sysconfig
import threading
from collections.abc import Callable, Generator, Iterator, Mapping
from pathlib import Path
from typing import Any, Union

from ._errors import ReadError, UsageError, warn
from ._progress import Progress, listener_for
from ._threads import stop_if_exiting, this_thread

Json = dict[str, Any]
AnyPath = Union[str, bytes, "os.PathLike[str]"]

_VERSION = 2
_ALLOCATE, _RELEASE, _PROGRESS, _SUM, _FRAME, _GATHER = range(1, 7)


class _Event(ctypes.Structure):
    _fields_ = [
        ("context", ctypes.c_void_p),
        ("need", ctypes.c_int32),
        ("done", ctypes.c_int32),
        ("type", ctypes.c_char_p),
        ("width", ctypes.c_int64),
        ("count", ctypes.c_int64),
        ("fraction", ctypes.c_double),
        ("data", ctypes.c_void_p),
    ]


_Callback = ctypes.CFUNCTYPE(None, ctypes.POINTER(_Event))

# json.dumps and json.loads do more, which counts beside reading a small file.
_encode = json.JSONEncoder(check_circular=False).encode
_decode = json.JSONDecoder().raw_decode


def _library_path() -> Path:
    system, name = {
        "win32": ("windows", "fieldreaders.dll"),
        "darwin": ("macos", "libfieldreaders.dylib"),
    }.get(sys.platform, (sys.platform, "libfieldreaders.so"))
    # Windows names the computer's processor, even where it emulates another for this Python.
    machine = sysconfig.get_platform() if system == "windows" else platform.machine()
    processor = {"win-amd64": "x86_64", "win-arm64": "arm64", "aarch64": "arm64"}
    folder = f"{system}-{processor.get(machine, machine)}"
    return Path(__file__).parent / "libraries" / folder / name


@functools.lru_cache(maxsize=None)
def library() -> ctypes.CDLL:
    """Raises ImportError, with what the user can do about it."""
    path = _library_path()
    if not path.is_file():
        raise ImportError(
            f"FieldReaders has no library for this system: {path} is missing. Unpack the whole "
            "download and keep its files together, or build FieldReaders from its sources."
        )
    try:
        loaded = ctypes.CDLL(str(path))
    except OSError as error:
        advice = {
            "darwin": f" If macOS blocks it, run: xattr -dr com.apple.quarantine '{path.parent}'",
            "win32": " If Windows blocks it, tick Unblock in the zip's Properties and unpack anew.",
        }.get(sys.platform, "")
        raise ImportError(f"FieldReaders cannot load {path}: {error}.{advice}") from None
    if loaded.fr_version() < _VERSION:
        raise ImportError(f"{path} is of an older FieldReaders than its Python files")
    try:
        _Callback(print)
    except MemoryError:
        raise ImportError(
            "FieldReaders cannot run in this program, since the system refuses the executable "
            "memory that a ctypes callback needs. On macOS, a program with the hardened runtime "
            "needs the entitlement com.apple.security.cs.allow-unsigned-executable-memory."
        ) from None
    loaded.fr_reader_new.restype = loaded.fr_call.restype = ctypes.c_void_p
    loaded.fr_reader_free.argtypes = loaded.fr_reply_free.argtypes = [ctypes.c_void_p]
    loaded.fr_call.argtypes = [ctypes.c_void_p, ctypes.c_char_p, _Callback, ctypes.c_void_p]
    return loaded


class Host:
    """Lends memory to one call. A subclass says what its arrays are."""

    def __init__(self, progress: Progress = None) -> None:
        self.progress = progress
        # What must stay alive for the call, by address.
        self.owners: dict[int, Any] = {}
        self.read_frame: Callable[[int], tuple[Json, object]] | None = None

    def allocate(self, type_name: str, width: int, count: int) -> tuple[Any, int]:
        """An array and the address of its values."""
        raise NotImplementedError

    def report(self, fraction: float) -> bool:
        """False cancels the call."""
        listener_for(self.progress)(fraction)
        return True

    def add_up(self, address: int, count: int) -> None:
        raise NotImplementedError

    def gather(self, address: int, size: int, receiver: int) -> tuple[Any, int, int]:
        """What holds the bytes of all processes, their address and their count."""
        raise NotImplementedError

    def call(self, request: Json, reader: int | None = None) -> Json:
        """Raises what a callback raised. An error of the engine's is in the reply."""
        engine, text = library(), _encode(request).encode()
        with this_thread.in_engine:
            stop_if_exiting()
            server = _Server.take()
            server.host = self
            reply = engine.fr_call(reader, text, server.callback, None)
            try:
                server.finish()
                if not reply:
                    raise MemoryError
                answer: Json = _decode(ctypes.string_at(reply).decode())[0]
            finally:
                engine.fr_reply_free(reply)
        if self.progress is not None and "error" not in answer:
            self.report(1.0)
        return answer

    def answer(self, event: _Event) -> bool:
        if event.need == _ALLOCATE:
            try:
                array, event.data = self.allocate(event.type.decode(), event.width, event.count)
            except MemoryError:
                return False
            self.owners[event.data] = array
        elif event.need == _RELEASE:
            del self.owners[event.data]
        elif event.need == _PROGRESS:
            stop_if_exiting()
            return self.report(event.fraction)
        elif event.need == _SUM:
            self.add_up(event.data, event.count)
        elif event.need == _GATHER:
            owner, event.data, event.count = self.gather(event.data or 0, event.count, event.width)
            if event.count:
                self.owners[event.data] = owner
        elif event.need == _FRAME and self.read_frame:
            data_set, arrays = self.read_frame(event.count)
            text = ctypes.create_string_buffer(_encode(data_set).encode())
            event.data = ctypes.addressof(text)
            self.owners[event.data] = text, arrays
        else:
            return False
        return True


class _Server:
    """Passes the events of one call at a time to a host. It is used again, since the cost of
    making a callback counts beside reading a small file."""

    _idle: list[_Server] = []

    def __init__(self) -> None:
        self.host: Host = _NO_HOST
        self._failure: BaseException | None = None
        events = self._serve()
        next(events)
        self.callback: Any = _Callback(events.send)

    @classmethod
    def take(cls) -> _Server:
        try:
            return cls._idle.pop()
        except IndexError:
            return cls()

    def finish(self) -> None:
        """Raises what the host raised. Such a server answers nothing more, and is dropped."""
        self.host = _NO_HOST
        try:
            if self._failure is not None:
                raise self._failure
        finally:
            self._failure = None  # Its traceback would keep the call's arrays alive.
        self._idle.append(self)

    def _serve(self) -> Generator[None, Any, None]:
        # A function would get Ctrl-C on entry, where it cannot catch it, and ctypes would drop it.
        try:
            while True:
                event = (yield).contents
                event.done = self.host.answer(event)
        except GeneratorExit:
            return
        except BaseException as failure:
            self._failure = failure
        while True:
            yield


_NO_HOST = Host()


class Handle:
    """The engine's reader, which any thread may use."""

    def __init__(self) -> None:
        self._free = library().fr_reader_free
        self._address = library().fr_reader_new()
        self._lock = threading.RLock()

    def __del__(self) -> None:
        if hasattr(self, "_address"):
            self._free(self._address)

    def call(self, request: Json, host: Host | None = None) -> Json:
        with this_thread.in_engine, self._lock:
            return (host or Host()).call(request, self._address)

    @contextlib.contextmanager
    def lent(self) -> Iterator[int]:
        """Its address, for an input of a call that this thread makes."""
        with this_thread.in_engine, self._lock:
            yield self._address


def checked(reply: Json) -> Json:
    """Raises the reply's error, or issues its warnings."""
    if "error" in reply:
        found = reply["error"]
        error = (UsageError if found["kind"] == "usage" else ReadError)(found["message"])
        error.kind, error.place = found["kind"], found["place"]
        error.file = path_from(found["file"])
        raise error
    for warning in reply["warnings"]:
        warn(warning["message"])
    return reply


@functools.lru_cache(maxsize=None)
def catalog() -> Json:
    """The formats and analyses, with their options."""
    return Host().call({"do": "catalog"})


def path_to_json(path: AnyPath) -> str | list[int]:
    """A string, or a list of bytes if it is no UTF-8. A leading ~ is the user's folder."""
    encoded = os.fsencode(path)
    if encoded.startswith(b"~"):
        encoded = os.path.expanduser(encoded)
    try:
        return encoded.decode()
    except UnicodeDecodeError:
        return list(encoded)


def path_from(given: str | list[int]) -> str:
    return os.fsdecode(given.encode() if isinstance(given, str) else bytes(given))


def snake_case(name: str) -> str:
    """Python's name for one of the catalog's."""
    return re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).lower()


def option_texts(options: Mapping[str, Any]) -> dict[str, str]:
    """As the engine takes them. None leaves an option at its default."""

    def text(value: Any) -> str:
        value = value.tolist() if hasattr(value, "tolist") else value
        if isinstance(value, (str, bool)):
            return str(value)
        return " ".join(map(text, value)) if hasattr(value, "__iter__") else repr(float(value))

    return {name: text(value) for name, value in options.items() if value is not None}
