"""The picture that a client of pvserver gets."""

import socket
import subprocess
import unittest

import harness
from harness import PROGRAMS

CLIENT = """
import sys
from paraview import simple
simple.Connect("127.0.0.1", int(sys.argv[1]))
reader = simple.OpenDataFile(sys.argv[2])
shown = simple.Show(reader, simple.CreateRenderView())
print(shown.ColorArrayName[1], "as", shown.GetPropertyValue("Representation").GetData())
simple.Disconnect()
"""


class Server(harness.TestCase):
    def test_the_client_gets_the_picture(self):
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        server = harness.with_display("timeout", "120", PROGRAMS / "pvserver", "--dr")
        with subprocess.Popen(
            [*server, "--hostname=127.0.0.1", f"--server-port={port}"],
            stdout=subprocess.PIPE,
            text=True,
        ) as process:
            self.assertTrue(any("Accepting" in line for line in process.stdout))
            client = PROGRAMS / "pvpython", "--dr", self.write("client.py", CLIENT)
            output = self.call(*harness.with_display(*client, port, harness.SAMPLES[1]))
        self.assertIn("temperature as Slice", output)


unittest.main()
