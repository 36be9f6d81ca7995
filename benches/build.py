"""`make bench-build`: cold builds of the library and the Fortran module, beside version 1.0.0's."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

PROJECT = Path(__file__).parent.parent
PEER = "8eae09c"
ROUNDS = 2
LIBRARY = "cargo build --quiet --locked --release -p ionprod --lib"
MODULE = "gfortran -O2 -c {source}/include/ionprod.f90 -J{scratch} -o {scratch}/ionprod.o"
# The unit of ru_maxrss, in bytes.
RSS_UNIT = 1 if sys.platform == "darwin" else 1024


def cost(command: str, source: Path) -> tuple[float, float]:
    """The CPU seconds of a command and its children, and the GB of the largest of them."""
    with tempfile.TemporaryDirectory() as scratch:
        words = [word.format(source=source, scratch=scratch) for word in command.split()]
        cold = {"CARGO_TARGET_DIR": scratch, "CARGO_BUILD_BUILD_DIR": scratch, "RUSTC_WRAPPER": ""}
        with subprocess.Popen(words, cwd=source, env=os.environ | cold) as child:
            _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"failed in {source}: {' '.join(words)}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * RSS_UNIT / 1e9


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        peer = Path(folder)
        archive = subprocess.check_output(["git", "archive", PEER], cwd=PROJECT)
        subprocess.run(["tar", "-x"], input=archive, cwd=peer, check=True)
        for source in (PROJECT, peer):
            subprocess.run(["cargo", "fetch", "--quiet", "--locked"], cwd=source, check=True)

        print("| cold build | CPU, s | in 1.0.0 | times as long | peak memory, GB | in 1.0.0 |")
        print("| --- | ---: | ---: | ---: | ---: | ---: |")
        for name, command in {"the library": LIBRARY, "ionprod.f90": MODULE}.items():
            # They take turns, and each keeps its best time.
            rounds = [(cost(command, PROJECT), cost(command, peer)) for _ in range(ROUNDS)]
            (time, memory), (peer_time, peer_memory) = map(min, zip(*rounds, strict=True))
            times = f"{time:.1f} | {peer_time:.1f} | {time / peer_time:.2f}"
            print(f"| {name} | {times} | {memory:.2f} | {peer_memory:.2f} |")


if __name__ == "__main__":
    main()
