#!/usr/bin/env python3
"""Times whole processes side by side. Usage: run.py LPSTEP [FOLDER OF MPS FILES...] [PART...]

The parts are models, dense, start, reading, grading, calculus and tables. A folder may hold expected.tsv, with the
columns file, status and objective, against which each answer is compared exactly. Given a folder with
the files that `slow` names, and one with Netlib's, it also times those."""
import csv
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from fractions import Fraction
from pathlib import Path

CARPENTER = "max 800 x1 + 500 x2\n10 x1 + 5 x2 <= 50\n15 x1 + 10 x2 <= 90\n"


def race(commands, runs):
    """The median seconds of each command. They take turns, so that all meet the same noise."""
    times = [[] for _ in commands]
    for _ in range(runs):
        for command, taken in zip(commands, times):
            if sum(taken) > 3:
                continue
            start = time.perf_counter()
            subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken) for taken in times]


def megabytes(command):
    """Measured by GNU time, since a child of Python inherits Python's own peak."""
    report = subprocess.run(["time", "-f", "%M", *command], stdout=subprocess.DEVNULL,
                            stderr=subprocess.PIPE, text=True).stderr
    return int(report.split()[-1]) / 1024


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def models(lpstep, folder):
    listed = folder / "expected.tsv"
    rows = csv.DictReader(listed.open(), delimiter="\t") if listed.exists() else []
    expected = {row["file"]: row for row in rows}
    ratios, peak, wrong = [], 0, 0
    print(f"{'model':14}{'lpstep ms':>10}{'esolver':>10}{'xcheck':>10}{'MB':>6}{'pivots':>7}  answer")
    for path in sorted(folder.glob("*.mps")):
        solve = [lpstep, "solve", path]
        answer, wanted = json.loads(output(*solve, "--format", "json")), expected.get(path.name)
        right = wanted and answer["status"] == wanted["status"] and (
            wanted["status"] != "optimal" or Fraction(answer["objective"]) == Fraction(wanted["objective"]))
        ours, esolver, xcheck = race([solve, ["esolver", path], ["glpsol", "--mps", path, "--xcheck"]], 7)
        memory = megabytes(solve)
        ratios.append((esolver / ours, xcheck / ours))
        peak, wrong = max(peak, memory), wrong + bool(wanted and not right)
        print(f"{path.stem:14}{ours * 1e3:10.1f}{esolver * 1e3:10.1f}{xcheck * 1e3:10.1f}{memory:6.0f}"
              f"{answer['iterations']:7}  {'right' if right else 'WRONG' if wanted else 'not listed'}")
    means = [statistics.geometric_mean(column) for column in zip(*ratios)]
    print(f"{len(ratios)} models, {wrong} wrong, at most {peak:.0f} MB. Geometric mean: "
          f"{means[0]:.2f} times as fast as esolver, {means[1]:.2f} times as fast as glpsol --xcheck")
    return wrong == 0


def integers(lpstep, folder):
    """The listed optima are a floating-point solver's, so they are compared within 1e-7."""
    expected = {row["file"]: row for row in csv.DictReader((folder / "expected.tsv").open(), delimiter="\t")}
    ratios, wrong = [], 0
    print(f"{'model':14}{'lpstep ms':>10}{'glpsol':>10}{'MB':>6}{'nodes':>8}  answer")
    for path in sorted(folder.glob("*.mps")):
        solve = [lpstep, "solve", path, "--method", "branch-and-bound"]
        answer, wanted = json.loads(output(*solve, "--format", "json")), float(expected[path.name]["optimum"])
        right = abs(Fraction(answer["objective"]) - wanted) <= 1e-7 * max(1, abs(wanted))
        is_fixed = subprocess.run(["glpsol", "--mps", path, "--check"], capture_output=True).returncode == 0
        ours, glpsol = race([solve, ["glpsol", "--mps" if is_fixed else "--freemps", path]], 5)
        ratios.append(ours / glpsol)
        wrong += not right
        print(f"{path.stem:14}{ours * 1e3:10.1f}{glpsol * 1e3:10.1f}{megabytes(solve):6.0f}"
              f"{answer['iterations']:8}  {'right' if right else 'WRONG'}")
    print(f"{len(ratios)} integer models, {wrong} wrong. Geometric mean: "
          f"{statistics.geometric_mean(ratios):.2f} times glpsol's time")
    return wrong == 0


def slow(lpstep, folder, netlib):
    """Teaching methods on large input, each against the time that esolver takes on gran."""
    cases = {"esolver on gran": ["esolver", netlib / "gran.mps"],
             "fit, 5,000 points": [lpstep, "-e", f"fit y = a*t + b to {folder / 'fit-5000.csv'}"],
             "mehrotra, 200 x 200": [lpstep, folder / "mehrotra-200x200.lps", "-e", "solve mehrotra"],
             "start simplex, 1000 x 1000": [lpstep, folder / "tableau-1000x1000.lps", "-e", "start simplex"],
             "plot, 300 rows": [lpstep, folder / "plot-300-rows.lps", "-e", "plot"],
             "karmarkar on sc50a": [lpstep, netlib / "sc50a.mps", "-e", "solve karmarkar"],
             "central-path on afiro": [lpstep, netlib / "afiro.mps", "-e", "solve central-path"],
             "solve on gran": [lpstep, "solve", netlib / "gran.mps"]}
    for (name, command), taken in zip(cases.items(), race(list(cases.values()), 3)):
        print(f"{name}: {taken:.2f} s, {megabytes(command):.0f} MB")


def has_integers(folder):
    return any(b"INTORG" in path.read_bytes() for path in folder.glob("*.mps"))


def save(lpstep, text, *names):
    Path("model.lps").write_text(text)
    for name in names:
        output(lpstep, "--force", "-e", f"save {name}", "model.lps")


def dense(lpstep):
    """Packing problems with coefficients from 1 to 100, built around a known interior point."""
    ratios = []
    for seed in range(1, 100):
        pick = random.Random(seed).randint
        rows = [[pick(1, 100) for _ in range(100)] for _ in range(100)]
        costs = [sum(row[j] for row in rows) + pick(-100, 100) for j in range(100)]
        spell = lambda row: " + ".join(f"{a} x{j + 1}" for j, a in enumerate(row))
        save(lpstep, f"max {spell(costs)}\n" + "".join(
            f"{spell(row)} <= {sum(row) + pick(0, 100)}\n" for row in rows), "dense.lp")
        solve = [lpstep, "solve", "dense.lp", "--method", "simplex"]
        pivots = json.loads(output(*solve, "--format", "json"))["iterations"]
        if pivots <= 100:
            continue
        ours, exact = race([solve, ["glpsol", "--lp", "dense.lp", "--exact"]], 3)
        ratios.append(exact / ours)
        print(f"dense, seed {seed}: {pivots} pivots, {ours:.2f} s; glpsol --exact {exact:.2f} s")
        if len(ratios) == 3:
            break
    print(f"dense: {statistics.geometric_mean(ratios):.1f} times as fast as glpsol --exact")


def start(lpstep):
    save(lpstep, CARPENTER, "carpenter.lp")
    ours, glpsol = race([[lpstep, "solve", "model.lps"], ["glpsol", "--lp", "carpenter.lp"]], 300)
    print(f"carpenter: {ours * 1e3:.2f} ms; glpsol {glpsol * 1e3:.2f} ms; ratio {ours / glpsol:.2f}")


def reading(lpstep):
    results = {}
    for size in (5000, 50000):
        pick = random.Random(size).randint
        terms = lambda: " + ".join(f"{pick(1, 999) / 10} x{pick(1, size)}" for _ in range(8))
        save(lpstep, f"min {terms()}\n" + "".join(f"{terms()} >= {pick(1, 99)}\n" for _ in range(size)),
             "model.mps", "model.lp")
        for name in ("model.lps", "model.mps", "model.lp"):
            load = [lpstep, "-e", "new", name]
            results.setdefault(name, []).append((race([load], 5)[0], megabytes(load)))
    for name, ((time1, memory1), (time2, memory2)) in results.items():
        print(f"reading {name}, 5,000 and 50,000 rows: {time1:.3f} s and {time2:.3f} s "
              f"({time2 / time1:.1f} times); {memory1:.0f} MB and {memory2:.0f} MB ({memory2 / memory1:.1f} times)")


def grading(lpstep):
    """Each file holds three tableaus and an answer; every other one has a slip."""
    save(lpstep, CARPENTER)
    tableaus = ["e1 10 5 1 0 | 50\ne2 15 10 0 1 | 90\nZ -800 -500 0 0 | 0",
                "x1 1 1/2 1/10 0 | 5\ne2 0 5/2 -3/2 1 | {}\nZ 0 -100 80 0 | 4000",
                "x1 1 0 2/5 -1/5 | 2\nx2 0 1 -3/5 2/5 | 6\nZ 0 0 20 40 | 4600"]
    work = "".join(f"tableau\nbase x1 x2 e1 e2 | b\n{rows}\nend\n" for rows in tableaus)
    names = [f"answer{k}.txt" for k in range(1000)]
    for k, name in enumerate(names):
        Path(name).write_text(work.format(15 + k % 2 * k) + "answer objective = 4600\n")
    grade = [lpstep, "grade", "--problem", "model.lps", *names]
    print(f"grading: {len(output(*grade).splitlines()) - 1} files in {race([grade], 3)[0]:.2f} s")


def calculus(lpstep):
    problems = ["max x y z\nx + 2y + 2z <= 108\nx, y, z >= 0",
                "min x y - x + 6y^3 + 2y\n4x^2 + y^2 = 25",
                "min x^3 + y^2 z - x z\nx^2 + y^2 + z^2 <= 9\nx + y + z >= 1\nx, y >= 0"]
    times = [race([[lpstep, "-e", problem, "-e", "kkt"]], 7)[0] for problem in problems]
    print("kkt:", ", ".join(f"{taken:.3f} s" for taken in times))


def tables(lpstep):
    """Costs from 1 to 1,000, supplies and demands from 1 to 100."""
    pick = random.Random(20).randint
    numbers = lambda most: " ".join(str(pick(1, most)) for _ in range(100))
    costs = "; ".join(numbers(1000) for _ in range(100))
    Path("transport.lps").write_text(f"transport cost=[{costs}] supply=[{numbers(100)}] demand=[{numbers(100)}]\n")
    Path("assign.lps").write_text(f"assign cost=[{costs}]\n")
    for name, method in [("transport.lps", f"transportation first={rule}")
                         for rule in ("northwest", "least-cost", "vogel", "russell")] + [("assign.lps", "hungarian")]:
        solve = [lpstep, "solve", name, "--method", method]
        output(*solve)
        print(f"100 x 100, {method}: {race([solve], 5)[0]:.2f} s")


def main(lpstep, *arguments):
    getattr(sys, "set_int_max_str_digits", int)(0)
    parts = {part.__name__: part for part in (dense, start, reading, grading, calculus, tables)}
    folders = [Path(word).resolve() for word in arguments if word not in (*parts, "models")]
    asked = [word for word in arguments if word in (*parts, "models")] or ["models", *parts]
    lpstep = os.path.abspath(lpstep)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        right = all([(integers if has_integers(folder) else models)(lpstep, folder)
                     for folder in folders if "models" in asked and any(folder.glob("*.mps"))])
        holding = lambda name: next((folder for folder in folders if (folder / name).exists()), None)
        if holding("fit-5000.csv") and holding("gran.mps"):
            slow(lpstep, holding("fit-5000.csv"), holding("gran.mps"))
        for name in parts:
            if name in asked:
                parts[name](lpstep)
    return 0 if right else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
