"""Calls the library as docs/c-interface.md describes it, without the package's own binding."""

import ctypes
import json
import os
import re
import struct
import sys
import unittest

import harness
from harness import DATA, ROOT

from fieldreaders._library import _library_path

LIBRARY = _library_path()
HEADER = ROOT / "Readers/C/fieldreaders.h"
PAGE = (ROOT / "docs/c-interface.md").read_text("utf-8")
ALLOCATE, RELEASE, PROGRESS, SUM, FRAME = range(1, 6)
FORMATS = {"float32": "f", "float64": "d"}


class Event(ctypes.Structure):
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


Callback = ctypes.CFUNCTYPE(None, ctypes.POINTER(Event))
library = ctypes.CDLL(str(LIBRARY))
library.fr_reader_new.restype = library.fr_call.restype = ctypes.c_void_p
library.fr_reader_free.argtypes = library.fr_reply_free.argtypes = [ctypes.c_void_p]
library.fr_call.argtypes = [ctypes.c_void_p, ctypes.c_char_p, ctypes.c_void_p, ctypes.c_void_p]


def addresses_in(reply):
    return {int(each) for each in re.findall(r'"address": (\d+)', json.dumps(reply))} - {0}


class CInterface(harness.TestCase):
    def setUp(self):
        super().setUp()
        self.reader = library.fr_reader_new()
        self.addCleanup(library.fr_reader_free, self.reader)
        # What the host has lent, by address, and the arrays of its inputs.
        self.lent, self.own = {}, []
        self.refused, self.contexts, self.frames = set(), set(), []
        self.most_lent, self.strays = None, 0
        self.addCleanup(lambda: self.assertEqual(self.strays, 0, "releases of what was not lent"))

    def lend(self, buffer):
        self.lent[ctypes.addressof(buffer)] = buffer
        return ctypes.addressof(buffer)

    def serve(self, pointer):
        event = pointer.contents
        self.contexts.add(event.context)
        if event.need in self.refused:
            return
        if event.need == ALLOCATE:
            if len(self.lent) == self.most_lent:
                return
            size = event.count * event.width * int(re.search(rb"\d+", event.type)[0]) // 8
            event.data = self.lend(ctypes.create_string_buffer(size))
        elif event.need == RELEASE:
            self.strays += self.lent.pop(event.data, None) is None
        elif event.need == FRAME:
            text = json.dumps(self.frames[event.count]).encode()
            event.data = self.lend(ctypes.create_string_buffer(text))
        event.done = 1

    def send(self, text, reader=None, host=None):
        reply = library.fr_call(reader, text, host, 42)
        self.addCleanup(library.fr_reply_free, reply)
        return json.loads(ctypes.string_at(reply))

    def ask(self, verb, **members):
        text = json.dumps({"do": verb, **members}, default=str).encode()
        return self.send(text, self.reader, Callback(self.serve))

    def values_of(self, array):
        buffer = memoryview(self.lent[array["address"]]).cast("B")
        return buffer.cast(FORMATS[array["type"]]).tolist()

    def row_of(self, values, width=1):
        """An image of the host's, with points along x."""
        self.own.append((ctypes.c_double * len(values))(*values))
        count = len(values) // width
        array = {"name": "v", "type": "float64", "width": width, "count": count, "use": "vectors"}
        array["address"] = ctypes.addressof(self.own[-1])
        return {"kind": "image", "extent": [[0, 0, 0], [count, 1, 1]], "point_arrays": [array]}

    def brick(self, time):
        self.write(f"b{time}.raw", struct.pack("<6f", *range(time, time + 6)))
        header = f"DATA_FILE: b{time}.raw\nDATA_SIZE: 6 1 1\nDATA_FORMAT: FLOAT\nTIME: {time}\n"
        return self.write(f"b{time}.bov", header)

    def assert_fails(self, reply, kind, cause=""):
        self.assertEqual(reply.keys(), {"error", "warnings"})
        self.assertEqual(reply["error"]["kind"], kind, reply)
        self.assertIn(cause, reply["error"]["message"])

    def test_the_versions_are_those_of_the_header_and_the_project(self):
        self.assertIn(f"#define FR_VERSION {library.fr_version()}\n", HEADER.read_text())
        version = self.send(b'{"do": "catalog"}')["version"]
        self.assertIn(f"FieldReaders VERSION {version} ", (ROOT / "CMakeLists.txt").read_text())

    @unittest.skipUnless(sys.platform == "linux", "reads ELF symbols")
    def test_only_the_functions_of_the_header_are_exported(self):
        symbols = self.call("nm", "--dynamic", "--defined-only", LIBRARY).splitlines()
        declared = re.findall(r"FR_API .*\b(fr_\w+)\(", HEADER.read_text())
        self.assertCountEqual([line.split()[-1] for line in symbols], declared)

    def test_the_manuals_example_runs(self):
        source = self.write("example.c", re.search(r"(?s)```c\n(.*?)```", PAGE)[1])
        flags = ["-std=c99", "-pedantic", "-Wall", "-Werror", f"-Wl,-rpath,{LIBRARY.parent}"]
        self.call(os.environ.get("CC", "cc"), *flags, "-I", HEADER.parent, source, LIBRARY)
        (self.scratch / "Data").symlink_to(DATA)
        (first,) = struct.unpack_from("<f", (DATA / "bov/plume.raw").read_bytes())
        self.assertEqual(self.call("./a.out"), f"{first:g}\n")

    def test_the_manual_names_every_request_and_event(self):
        source = (HEADER.parent / "Requests.cxx").read_text()
        verbs = re.findall(r'\{ "(\w+)", \w+ \}', source[source.index("answers{") :])
        self.assertIn("read", verbs)
        for name in verbs + re.findall(r"(FR_\w+) = \d", HEADER.read_text()):
            self.assertIn(f"\n| `{name}` |", PAGE)

    def test_bad_requests_are_errors_of_usage(self):
        for text in None, b"", b"{", b"[]", b"{}", b'{"do": 1}', b"\xff", b'{"do": "identify"}':
            self.assert_fails(self.send(text), "usage", "malformed")
        self.assert_fails(self.send(b'{"do": "open", "paths": ["a.dx"]}'), "usage", "a reader")
        self.assert_fails(self.ask("dance"), "usage", '"dance"')
        self.assert_fails(self.ask("read"), "usage", "opened")
        self.assert_fails(self.ask("open", paths=[]), "usage", "no file")
        self.assert_fails(self.ask("open", paths=["a\0.dx"]), "usage", "zero byte")
        self.assert_fails(self.ask("open", paths=["a"], format="GIF"), "usage", '"GIF"')
        self.assert_fails(self.ask("analyze", analysis="Guess"), "usage", '"Guess"')
        self.assert_fails(self.ask("catalog", rank=2, ranks=2), "usage", "rank")
        self.ask("open", paths=[self.brick(1)])
        for members in {"step": 1}, {"step": -1}, {"step": "1"}, {"pieces": 0}, {"extent": [1]}:
            self.assert_fails(self.ask("read", **members), "usage")
        self.assert_fails(self.send(b'{"do": "read"}', self.reader), "usage", "a host")

    def test_files_are_identified_and_sorted_into_runs(self):
        paths = [str(self.brick(time)) for time in (2, 10)]
        runs = self.ask("runs", folder=self.scratch)["runs"]
        self.assertEqual(runs, [{"format": "BOV", "paths": paths}])
        reply = self.ask("identify", path=paths[0])
        self.assertEqual((reply["format"], reply["may_be"]), ("BOV", True))
        self.assertFalse(self.ask("identify", path=paths[0], format="OVF")["may_be"])

    def test_a_read_fills_the_hosts_memory_and_keeps_none(self):
        self.ask("open", paths=[self.brick(1), self.brick(3)], options={"Stride": "2 1 1"})
        outline = self.ask("outline")
        self.assertEqual((outline["times"], outline["sample_counts"]), ([1, 3], [6, 1, 1]))
        self.assertEqual(outline["grid"]["extent"], [[0, 0, 0], [3, 1, 1]])
        reply = self.ask("read", time=3.5, for_display=True)
        array, _positions = reply["blocks"][0]["point_arrays"]
        self.assertEqual((self.values_of(array), array["ranges"]), ([3, 5, 7], [[3, 7, 3, 7]]))
        self.assertEqual(self.lent.keys(), addresses_in(reply))
        self.assertEqual(self.contexts, {42})
        (piece,) = self.ask("read", piece=1, pieces=2)["blocks"]
        self.assertEqual(self.values_of(piece["point_arrays"][0]), [3, 5])

    def test_a_refusal_of_the_hosts_fails_only_that_call(self):
        self.ask("open", paths=[self.brick(1)])
        for need, kind in (PROGRESS, "cancelled"), (ALLOCATE, "memory"):
            self.refused = {need}
            self.assert_fails(self.ask("read"), kind)
            self.assertEqual(self.lent, {})
        self.refused = set()
        (array,) = self.ask("read")["blocks"][0]["point_arrays"]
        self.assertEqual(self.values_of(array), [1, 2, 3, 4, 5, 6])

    def test_a_later_refusal_releases_the_earlier_arrays(self):
        self.ask("open", paths=[DATA / "ovf/skyrmion.omf"])
        self.ask("read")
        arrays = len(self.lent)
        self.assertGreater(arrays, 2)
        for self.most_lent in range(arrays):
            self.lent.clear()
            self.assert_fails(self.ask("read"), "memory")
            self.assertEqual(self.lent, {})

    def test_a_stack_is_one_array_of_the_steps_that_are_named(self):
        self.ask("open", paths=[self.brick(time) for time in (1, 3, 7)])
        reply = self.ask("stack", array="var", steps=[2, 0], part=[[1, 2, 3], [0, 1, 1], [0, 1, 1]])
        self.assertEqual(self.values_of(reply["values"]), [8, 11, 2, 5])
        self.assertEqual(reply["counts"], [2, 1, 1])
        self.assertEqual(self.lent.keys(), addresses_in(reply))
        self.assert_fails(self.ask("stack", array="var", steps=[0, 3]), "usage", "no step 3")

    def test_refresh_finds_new_frames(self):
        self.ask("open", paths=[self.brick(1)], options={"whole run": 1})
        self.assertFalse(self.ask("refresh")["has_changed"])
        self.brick(2)
        self.assertTrue(self.ask("refresh")["has_changed"])
        self.assertEqual(self.ask("outline")["times"], [1, 2])

    def test_a_path_that_is_not_utf_8_is_a_list_of_bytes(self):
        path = list(bytes(self.scratch) + b"/gone\xe9.dx")
        self.ask("open", paths=[path])
        self.assertEqual(self.ask("read")["error"]["file"], path)

    def test_an_analysis_takes_the_hosts_arrays(self):
        inputs = [{"blocks": [self.row_of([2, 0, 0, 0, 0, -2], 3)]}]
        request = {"analysis": "AverageMagnetization", "inputs": inputs}
        columns = self.ask("analyze", **request)["blocks"][0]["point_arrays"]
        averages = {column["name"]: self.values_of(column) for column in columns}
        self.assertEqual(averages, {"mx": [0.5], "my": [0], "mz": [-0.5]})
        self.refused = {SUM}
        self.assert_fails(self.ask("analyze", **request, ranks=2), "cancelled")
        inputs[0]["blocks"][0]["extent"][1][0] = 3
        self.assert_fails(self.ask("analyze", **request), "usage", "expected 3 samples")

    def test_a_write_asks_for_each_frame_and_releases_it(self):
        self.frames = [self.row_of([1.5, 2.5]), self.row_of([3.5, 4.5])]
        run = {"blocks": self.frames[:1], "times": [0.25, 0.75]}
        request = {"path": self.scratch / "a.dx", "input": run, "options": {"WriteTimeSteps": 1}}
        self.refused = {FRAME}
        self.assert_fails(self.ask("write", **request), "cancelled")
        self.assertEqual(os.listdir(self.scratch), [])
        self.refused = set()
        self.assertEqual(len(self.ask("write", **request)["paths"]), 2)
        self.assertRegex((self.scratch / "a_000001.dx").read_text(), r"(?s)Time: 0.75.*\n3.5 4.5\n")
        self.assertEqual(self.lent, {})


unittest.main()
