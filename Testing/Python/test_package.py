"""Runs the tests in package/. They need only numpy, so that they also run on an installed wheel."""

import sys
import unittest
from pathlib import Path

folder = str(Path(__file__).parent / "package")
unittest.main(None, argv=[sys.argv[0], "discover", "-s", folder, *sys.argv[1:]])
