#!/usr/bin/env python3
"""Draws the charts of results/ from its tables, and prints the ratios that docs/performance.md quotes."""
import csv
from itertools import accumulate
from pathlib import Path
from statistics import geometric_mean

import matplotlib

matplotlib.use("svg")
from matplotlib import pyplot, ticker

RESULTS = Path(__file__).resolve().parent.parent / "results"
# Okabe and Ito's colours, which those with any colour blindness can tell apart.
COLOURS = {"erased": "#e69f00", "shared": "#56b4e9", "cloned": "#009e73", "reified": "#0072b2", "jvm": "#555555"}
MODES = list(COLOURS)[:4]
GROUPS = {"poly": "generic, poly", "mono": "generic, mono", "main": "general"}
pyplot.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "riser", "font.size": 9, "figure.constrained_layout.use": True,
                        "axes.spines.top": False, "axes.spines.right": False})


def table(name: str) -> list[dict]:
    return list(csv.DictReader((RESULTS / f"{name}.csv").read_text().splitlines()))


def column(rows: list[dict], name: str, **where: str) -> dict[str, float]:
    """One value for each workload, from the rows that match."""
    return {row["workload"]: float(row[name]) for row in rows if all(row[key] == value for key, value in where.items())}


def ratios(above: dict, below: dict) -> dict:
    return {name: above[name] / below[name] for name in above if name in below}


def show(title: str, values: dict) -> None:
    least, most = min(values, key=values.get), max(values, key=values.get)
    print(f"{title:34}{geometric_mean(values.values()):7.2f}   {values[least]:.2f} ({least}) to {values[most]:.2f} ({most})")


def bars(axes, title: str, series: dict[str, dict], baseline: float | None = None) -> None:
    """Bars on a logarithmic scale: from the baseline if there is one, so that a loss points the other way."""
    names = list(next(iter(series.values())))
    lane = 1 / (len(series) + 1)
    start = baseline or min(min(values.values()) for values in series.values()) / 2
    for at, (mode, values) in enumerate(series.items()):
        places = [row + (at - (len(series) - 1) / 2) * lane for row in range(len(names))]
        axes.barh(places, [values[name] - start for name in names], lane, start, color=COLOURS[mode], label=mode)
    axes.set(title=title, xscale="log", yticks=range(len(names)), yticklabels=names, ylim=(len(names) - 0.4, -0.6))
    low, high = axes.get_xlim()
    axes.xaxis.set(major_locator=ticker.LogLocator(subs=(1, 2, 5) if high / low < 200 else (1,)),
                   major_formatter="{x:g}", minor_locator=ticker.NullLocator())
    axes.grid(axis="x", alpha=0.3)
    if baseline:
        axes.axvline(baseline, color="black", linewidth=1)


def save(figure, name: str, caption: str) -> None:
    figure.suptitle(caption)
    figure.legend(*figure.axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=5, frameon=False)
    figure.savefig(RESULTS / f"{name}.svg", metadata={"Date": None})


def throughput() -> None:
    modes, baselines, interpreter = table("modes"), table("baselines"), table("interpreter")
    figure, panels = pyplot.subplots(1, 3, figsize=(11, 5.2))
    for axes, (variant, group) in zip(panels, GROUPS.items()):
        times = {mode: column(modes, "mean_ms", mode=mode, variant=variant) for mode in MODES}
        jvm, interpreted = column(baselines, "jvm_ms", variant=variant), column(interpreter, "mean_ms", variant=variant)
        bars(axes, group, {mode: ratios(jvm, times[mode]) for mode in MODES}, 1)
        for name, slower in {"jvm": jvm, **times, "interp": interpreted}.items():
            if name != "reified":
                show(f"{group}: {name} / reified", ratios(slower, times["reified"]))
        show(f"{group}: xint / interp", ratios(column(baselines, "xint_ms", variant=variant), interpreted))
    save(figure, "throughput", "Times as fast as the JVM, once warm")
    show("reified / handwritten", ratios(column(modes, "mean_ms", mode="reified", variant="mono"), column(table("handwritten"), "rust_ms")))


def everyday() -> None:
    rows = table("everyday")
    show("everyday: jvm / reified", ratios(column(rows, "jvm_ms"), column(rows, "riser_ms")))


def compilation() -> None:
    figure, panels = pyplot.subplots(1, 2, figsize=(9, 4.4))
    for axes, (title, name) in zip(panels, {"compile time, ms": "compile_ms", "code size, bytes": "code_bytes"}.items()):
        series = {mode: column(table("modes"), name, mode=mode, variant="poly") for mode in MODES}
        bars(axes, title, series)
        show(f"{name}: reified / erased", ratios(series["reified"], series["erased"]))
    save(figure, "compilation", "What the compiler does for the poly variants")


def warmup() -> None:
    rows = table("warmup")
    figure, panels = pyplot.subplots(2, 4, figsize=(11, 5))
    panels.flat[-1].remove()
    for axes, workload in zip(panels.flat, dict.fromkeys(row["workload"] for row in rows)):
        for row in (row for row in rows if row["workload"] == workload):
            rounds = [float(ms) for ms in row["rounds_ms"].split()]
            axes.plot(list(accumulate(rounds)), rounds, color=COLOURS[row["mode"]], label=row["mode"], linewidth=1.2)
        axes.set(title=workload, yscale="log", xlim=0)
        axes.yaxis.set(major_locator=ticker.LogLocator(subs=(1, 3)), major_formatter="{x:g}", minor_locator=ticker.NullLocator())
    save(figure, "warmup", "Milliseconds for each of the first rounds of poly, against milliseconds since the first began")


def processes() -> None:
    rows = [{"workload": row["program"], **row} for row in table("processes")]
    figure, panels = pyplot.subplots(1, 3, figsize=(11, 6))
    for axes, (title, unit) in zip(panels, {"wall time, ms": "ms", "peak memory, MB": "mb"}.items()):
        series = {"reified": column(rows, f"riser_{unit}"), "jvm": column(rows, f"jvm_{unit}")}
        bars(axes, title, series)
        show(f"whole process, {unit}: jvm / riser", ratios(series["jvm"], series["reified"]))
    allocated = {mode: {name: size / 2**20 for name, size in column(table("allocation"), f"{mode}_bytes").items()}
                 for mode in ("erased", "reified")}
    bars(panels[2], "allocated, MB", allocated)
    panels[0].barh(0, 0, color=COLOURS["erased"], label="erased")
    show("allocation: erased / reified", ratios(allocated["erased"], allocated["reified"]))
    save(figure, "processes", "Each program run once, as a whole process")


for part in (throughput, compilation, warmup, processes, everyday):
    part()
