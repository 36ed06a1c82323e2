#!/usr/bin/env python3
"""Measures Riser beside Lua and Rhai, and rewrites embedded.csv, footprint.csv and limits.csv in results/."""
import csv
import json
import os
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import median

HERE = Path(__file__).resolve().parent
RESULTS = HERE.parent.parent / "results"
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", HERE / "target"))
# The engines that each build times. One process can hold only one Lua.
BUILDS = {"luajit": "riser|luajit|rhai", "lua54": "lua54"}


def run(*command, **options) -> str:
    return subprocess.run(command, cwd=HERE, stdout=subprocess.PIPE, text=True, check=True, **options).stdout


def write(name: str, rows: list) -> None:
    with (RESULTS / name).open("w", newline="") as table:
        csv.writer(table, lineterminator="\n").writerows(rows)
    print(*(",".join(map(str, row)) for row in rows), sep="\n")


def node_ns() -> float:
    def once() -> float:
        start = time.perf_counter_ns()
        run("node", "-e", "0")
        return time.perf_counter_ns() - start
    return median(once() for _ in range(21))


def times():
    with tempfile.TemporaryDirectory() as folder:
        for feature, engines in BUILDS.items():
            run("cargo", "bench", "--bench=peers", "--features", feature, "--", f"/({engines})$", env={**os.environ, "CRITERION_HOME": folder})
        for found in Path(folder).glob("**/new"):
            name = json.loads((found / "benchmark.json").read_text())["full_id"]
            estimate = json.loads((found / "estimates.json").read_text())["median"]
            bounds = estimate["confidence_interval"]
            yield *name.split("/"), *(round(ns, 1) for ns in (estimate["point_estimate"], bounds["lower_bound"], bounds["upper_bound"]))
    yield "first-eval", "node", node_ns(), "", ""


def footprint():
    for part in ("idle", "dropped", "reloads"):
        yield from csv.reader(run(TARGET / "release/footprint", part).splitlines())


write("embedded.csv", [("task", "engine", "ns", "low_ns", "high_ns"), *sorted(times())])
write("footprint.csv", [("what", "resident_mb"), *footprint()])
write("limits.csv", [("task", "limited_over_plain"), *csv.reader(run(TARGET / "release/limits").splitlines())])
