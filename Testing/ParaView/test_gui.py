import unittest

import gui
import harness


class FileOpen(harness.TestCase):
    def test_each_format_opens_without_a_question_and_in_color(self):
        for number in range(3):
            self.write(f"m00000{number}.ovf", harness.ovf_text([number, 1]))
        paths = [*harness.SAMPLES, self.scratch / "m..ovf"]
        self.assertEqual(
            gui.open_and_report(self, paths, "--dr", env={"XDG_CONFIG_HOME": self.scratch}),
            [
                "OVF Reader|0|Surface|Color wheel",
                "BOV Reader|1|Slice|temperature",
                "OpenDX Reader|0|Slice|Potential (kT/e)",
                "AVS Field Reader|0|Surface|pressure",
                "OVF Reader|3|Surface|Field",
            ],
        )


unittest.main()
