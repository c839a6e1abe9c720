import os
import signal
import subprocess
import sys
import threading
import unittest
from pathlib import Path

from numpy.testing import assert_array_equal

import fieldreaders
from support import RAMP, PackageTest


class Threads(PackageTest):
    def test_reading_releases_the_gil(self):
        # A table, since numpy itself releases the lock to make a grid's coordinates.
        run = fieldreaders.open(self.write("table.txt", "# t (s)\n" + "1\n" * 50000))
        run.read(0)
        # From here on, Python takes the lock from no thread.
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1000)
        may_run, has_run = threading.Event(), threading.Event()
        other = threading.Thread(target=lambda: may_run.wait() and has_run.set())
        other.start()
        self.addCleanup(other.join)
        may_run.set()
        self.assertTrue(any(run.read(0) and has_run.is_set() for _ in range(20000)))

    @unittest.skipUnless(sys.platform == "linux", "counts the bytes that are read")
    def test_ctrl_c_stops_a_read(self):
        def bytes_read():
            return int(Path("/proc/self/io").read_text().split()[1])

        with open("hollow.raw", "wb") as file:
            file.truncate(1 << 33)  # It takes no room.
        header = "DATA_FILE: hollow.raw\nDATA_SIZE: 1024 1024 1024\nDATA_FORMAT: DOUBLE\n"
        paths = [self.write("hollow.bov", header), self.bov("a", RAMP)]
        run = fieldreaders.open(paths, stride=(32, 1, 1))
        # This timer counts the processor's time, so a busy machine cannot delay it.
        before = signal.signal(signal.SIGPROF, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGPROF, before)
        start = bytes_read()
        with self.assertRaises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_PROF, 0.05)
            run.read(0)
        self.assertLess(bytes_read() - start, os.path.getsize("hollow.raw") / 2)
        assert_array_equal(run[1].arrays["var"], RAMP[:1])

    def run_beside_a_reading_thread(self, lines):
        self.write("table.txt", "# t (s)\n" + "1\n" * 50000)
        script = (
            "import os, threading, fieldreaders\n"
            "run, has_read = fieldreaders.open('table.txt'), threading.Event()\n"
            "def loop():\n    while run[0]:\n        has_read.set()\n"
            "threading.Thread(target=loop, daemon=True).start()\nhas_read.wait()\n"
        )
        command = [sys.executable, "-W", "ignore", "-c", script + lines]
        done = subprocess.run(command, capture_output=True, timeout=300)
        self.assertEqual((done.returncode, done.stderr), (0, b""))

    def test_the_program_ends_while_a_thread_reads(self):
        for _ in range(3):
            self.run_beside_a_reading_thread("")

    @unittest.skipUnless(hasattr(os, "fork"), "forks")
    def test_a_forked_child_reads_the_run_of_a_busy_thread(self):
        self.run_beside_a_reading_thread(
            "if os.fork() == 0:\n    os._exit(len(run[0].arrays['t']) != 50000)\n"
            "assert os.wait()[1] == 0\n"
        )
