#!/usr/bin/env python3
"""Measures Riser and its baselines, and rewrites results/. docs/performance.md describes each part's method."""
import argparse
import csv
import json
import os
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parent.parent
RESULTS = ROOT / "results"
PROGRAMS = ROOT / "benches/programs"
HARNESS = ROOT / "benches/workloads/harness.scala"
WORKLOADS = sorted(HARNESS.parent.glob("generic/*.scala")) + sorted(HARNESS.parent.glob("general/*.scala"))
EVERYDAY = sorted(HARNESS.parent.glob("everyday/*.scala"))
THESIS = [path for path in WORKLOADS if path.parent.name == "generic" and path.stem not in ("growbuffer", "linkedlist")]
MODES = ["erased", "shared", "cloned", "reified"]
RELEASE = Path(os.environ.get("RISER_BUILD", ROOT / "target/release"))
RISER = RELEASE / "riser"
# HotSpot takes this long to reach its best code.
JVM_SECONDS = "2"
WARMUP_ROUNDS = 40


def run(*command) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def java(*sources: Path, options: tuple = ()) -> list:
    """Compiles the sources, and gives the command that runs their classes."""
    binary, *rest = shlex.split(run(ROOT / "benches/jvm-scala", "--command", *sources))
    return [binary, *options, *rest]


def variants(workload: Path) -> list[list[str]]:
    return [line.split() for line in workload.with_suffix(".out").read_text().splitlines()]


def round_ms(expected: str, *command) -> float:
    words = run(*command).split()
    if words[:3] != ["result", expected, "median_ns"]:
        sys.exit(f"{command} printed {words}, not the result {expected}")
    return round(int(words[3]) / 1e6, 3)


def wall_seconds(command: list, expected: str) -> float:
    start = time.perf_counter()
    printed = run(*command)
    elapsed = time.perf_counter() - start
    if printed != expected:
        sys.exit(f"{command} printed {printed!r}, not {expected!r}")
    return elapsed


def whole_processes(commands: list, expected: str, runs: int) -> list[float]:
    """The median wall time in ms and the peak resident memory in MB of each. They take turns, since a shared machine's
    speed drifts. GNU time keeps Python's own memory out of it."""
    rounds, figures = [[wall_seconds(command, expected) for command in commands] for _ in range(runs)], []
    for command, times in zip(commands, zip(*rounds)):
        peak = subprocess.run(["time", "-f", "%M", *command], capture_output=True, text=True, check=True).stderr
        figures += round(median(times) * 1e3, 1), round(int(peak.split()[-1]) / 1024, 1)
    return figures


def bench(*options: str):
    for cell in json.loads(run(RISER, "bench", "--json", *options, HARNESS, *WORKLOADS)):
        yield {**{key: cell[key] for key in ("workload", "variant", "mode")},
               **{key: round(cell[key], 3) for key in ("mean_ms", "margin_ms")},
               **{key: cell["counters"][key] for key in ("compile_ms", "code_bytes", "compilations", "deopts")}}


def modes():
    yield from bench("--forks=3", "--seconds=0.4")


def interpreter():
    yield from bench("--modes=interp", "--forks=2", "--seconds=0.1")


def on_jvm(workload: Path, variant: str, expected: str, seconds: str, *options: str) -> float:
    return round_ms(expected, *java(HARNESS, workload, options=options), "time", variant, seconds)


def best_on_jvm(*job) -> float:
    return min(on_jvm(*job, JVM_SECONDS), on_jvm(*job, JVM_SECONDS, "-XX:+UseParallelGC"))


def baselines():
    for workload in WORKLOADS:
        for variant, expected in variants(workload):
            yield {"workload": workload.stem, "variant": variant, "jvm_ms": best_on_jvm(workload, variant, expected),
                   "xint_ms": on_jvm(workload, variant, expected, "0.1", "-Xint")}


def everyday():
    for workload in EVERYDAY:
        [(variant, expected)] = variants(workload)
        ours = round_ms(expected, RISER, "run", HARNESS, workload, "--", "time", variant, "1")
        yield {"workload": workload.stem, "riser_ms": ours, "jvm_ms": best_on_jvm(workload, variant, expected)}


def handwritten():
    """Built for this processor, as Riser's machine code is."""
    with tempfile.TemporaryDirectory() as folder:
        binary = Path(folder, "handwritten")
        run("rustc", "--edition=2024", "-Copt-level=3", "-Ctarget-cpu=native", "-o", binary, ROOT / "benches/handwritten/main.rs")
        for workload in THESIS:
            expected = dict(variants(workload))["mono"]
            yield {"workload": workload.stem, "rust_ms": round_ms(expected, binary, workload.stem, "0.5")}


def warmup():
    for workload in THESIS:
        commands = {mode: [RISER, "run", f"--generics={mode}", HARNESS, workload, "--"] for mode in MODES}
        for mode, command in {**commands, "jvm": java(HARNESS, workload)}.items():
            rounds = run(*command, "rounds", "poly", str(WARMUP_ROUNDS)).splitlines()
            yield {"workload": workload.stem, "mode": mode,
                   "rounds_ms": " ".join(f"{int(line.split()[1]) / 1e6:.2f}" for line in rounds)}


def allocation():
    for workload in WORKLOADS:
        row = {"workload": workload.stem}
        for mode in ("erased", "reified"):
            command = [RISER, "run", "--stats=json", f"--generics={mode}", HARNESS, workload]
            counters = json.loads(subprocess.run(command, capture_output=True, check=True).stderr)
            row[f"{mode}_bytes"] = counters["allocated_bytes"]
        yield row


def processes():
    small = [([PROGRAMS / f"{name}.scala"], 31) for name in ("hello", "one-liner")]
    for sources, runs in small + [([HARNESS, workload], 3) for workload in WORKLOADS]:
        expected = sources[-1].with_suffix(".out").read_text()
        figures = whole_processes([[RISER, "run", *sources], java(*sources)], expected, runs)
        yield dict(zip(("program", "riser_ms", "riser_mb", "jvm_ms", "jvm_mb"), (sources[-1].stem, *figures)))


def scale():
    unit = (PROGRAMS / "check-unit.scala").read_text()
    for copies in (200, 2000):
        with tempfile.TemporaryDirectory() as folder:
            files = [Path(folder, f"p{n}.scala") for n in range(copies)]
            for file in files:
                file.write_text(f"package {file.stem}\n{unit}")
            ms, mb = whole_processes([[RISER, "check", *files]], "", 3)
        yield {"task": "check", "size": copies * (unit.count("\n") + 1), "unit": "lines", "ms": ms, "peak_mb": mb}
    live = PROGRAMS / "live-heap.scala"
    ms, mb = whole_processes([[RISER, "run", live]], live.with_suffix(".out").read_text(), 1)
    yield {"task": "live-heap", "size": 1024, "unit": "MB", "ms": ms, "peak_mb": mb}


PARTS = {part.__name__: part for part in (modes, interpreter, baselines, everyday, handwritten, warmup, allocation, processes, scale)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; the default is all")
    names = parser.parse_args().parts or list(PARTS)
    if unknown := set(names) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    if "RISER_BUILD" not in os.environ:
        subprocess.run(["cargo", "build", "--release", "--bin", "riser"], cwd=ROOT, check=True)
    for name in names:
        print(f"measuring {name}", file=sys.stderr)
        rows = list(PARTS[name]())
        with (RESULTS / f"{name}.csv").open("w", newline="") as table:
            writer = csv.DictWriter(table, rows[0], lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)
    subprocess.run([sys.executable, ROOT / "benches/summarize.py"], check=True)


main()
