#!/usr/bin/env python3
"""Times the workloads, writes results/throughput.csv, and prints the geometric means of its ratios.

Each time is the median round of a fresh process, after a warm-up as long as the measurement. `jvm` is the better of
HotSpot's default and parallel collectors, and `xint` is its interpreter. Columns that are not measured are kept.
"""
import argparse
import csv
import os
import subprocess
import sys
from pathlib import Path
from statistics import geometric_mean

BENCHES = Path(__file__).resolve().parent
WORKLOADS = BENCHES / "workloads"
RISER_FLAGS = {**{mode: f"--generics={mode}" for mode in ("reified", "cloned", "shared", "erased")}, "interp": "--tier=interp"}
JAVA_OPTIONS = {"jvm": ["", "-XX:+UseParallelGC"], "xint": ["-Xint"]}
COLUMNS = [*RISER_FLAGS, *JAVA_OPTIONS]
# HotSpot takes this long to reach its best code.
JVM_SECONDS = 2


def milliseconds(command: list, expected: str, java_options: str = "") -> float:
    run = subprocess.run(command, capture_output=True, text=True, env={**os.environ, "JAVA_OPTS": java_options})
    words = run.stdout.split()
    if run.returncode or words[:3] != ["result", expected, "median_ns"]:
        sys.exit(f"{' '.join(map(str, command))} failed: {(run.stderr or run.stdout).strip()}")
    return int(words[3]) / 1e6


def measure(args: argparse.Namespace, column: str, source: Path, variant: str, expected: str) -> float:
    seconds = max(args.seconds, JVM_SECONDS) if column == "jvm" else args.seconds
    job = [WORKLOADS / "harness.scala", source, "--", "time", variant, str(seconds)]
    if column in RISER_FLAGS:
        return milliseconds([args.riser, "run", RISER_FLAGS[column], *job], expected)
    return min(milliseconds([BENCHES / "jvm-scala", *job], expected, options) for options in JAVA_OPTIONS[column])


def summarize(rows: list[dict]) -> None:
    pairs = [(column, "reified") for column in COLUMNS if column not in ("reified", "xint")] + [("xint", "interp")]
    for slow, fast in pairs:
        for variant in ("poly", "mono", "main"):
            ratios = {row["workload"]: float(row[slow]) / float(row[fast])
                      for row in rows if row["variant"] == variant and row.get(slow) and row.get(fast)}
            if ratios:
                worst = min(ratios, key=ratios.get)
                print(f"{slow:>7} / {fast:8}{variant:5}{geometric_mean(ratios.values()):7.2f}   least {ratios[worst]:.2f} ({worst})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--riser", default=BENCHES.parent / "target/release/riser")
    parser.add_argument("--table", type=Path, default=BENCHES.parent / "results/throughput.csv")
    parser.add_argument("--columns", nargs="*", choices=COLUMNS, default=COLUMNS, help="with none, only summarize")
    parser.add_argument("--only", default="*", help="a workload's name")
    parser.add_argument("--seconds", type=float, default=1)
    args = parser.parse_args()

    known = csv.DictReader(args.table.read_text().splitlines()) if args.table.exists() else []
    rows = {(row["workload"], row["variant"]): row for row in known}
    for out in sorted(WORKLOADS.glob(f"*/{args.only}.out")):
        for variant, expected in map(str.split, out.read_text().splitlines()):
            row = rows.setdefault((out.stem, variant), {"workload": out.stem, "variant": variant})
            for column in args.columns:
                row[column] = f"{measure(args, column, out.with_suffix('.scala'), variant, expected):.3f}"
            print(f"{out.stem + '/' + variant:20}", *(f"{name} {row[name]:>8}" for name in COLUMNS if row.get(name)), flush=True)
    with args.table.open("w", newline="") as table:
        writer = csv.DictWriter(table, ["workload", "variant", *COLUMNS], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows.values())
    summarize(list(rows.values()))


main()
