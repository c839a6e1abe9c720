"""Usage: pack_seeds.py OUTPUT FOLDER...

Turn the files under the folders into inputs for the fuzzers, one subfolder for each fuzzer.
"""

import hashlib
import sys
from pathlib import Path

EXTENSIONS = {
    "OVF": {".ovf", ".omf", ".ohf", ".oef", ".obf", ".svf"},
    "BOV": {".bov"},
    "OpenDX": {".dx", ".dxbin"},
    "AVS": {".fld", ".xdr"},
    "Series": {".visit", ".series"},
    "PQR": {".pqr"},
    "RunTable": {".odt", ".txt"},
}
LARGEST = 1 << 16


def start_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(LARGEST)


def packed(path: Path, fuzzer: str) -> bytes:
    """The file, and the files beside it that it may name."""
    seed = start_of(path)
    others = sorted(other for other in path.parent.iterdir() if other.is_file() and other != path)
    for other in others[:16]:
        if fuzzer == "Series" or other.name[:3].encode() in seed[:4096]:
            seed += b"\n@@" + other.name.encode() + b"\n" + start_of(other)
    return seed


def main(output: Path, folders: list[Path]) -> None:
    for fuzzer, extensions in EXTENSIONS.items():
        (output / fuzzer).mkdir(parents=True, exist_ok=True)
        for folder in folders:
            paths = [path for path in sorted(folder.rglob("*")) if path.is_file()]
            for path in paths:
                if extensions & set(path.suffixes[-2:]):
                    seed = packed(path, fuzzer)
                    (output / fuzzer / hashlib.sha1(seed).hexdigest()).write_bytes(seed)


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
