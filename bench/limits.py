#!/usr/bin/env python3
"""Works just below each stated limit, under a cap of 2 GB. Usage: limits.py LPSTEP [stop] [WORD]

It gives the time and memory of each case. With `stop`, it presses Ctrl-C at the prompt at several
moments of each, and gives the longest wait. WORD picks the cases whose names hold it."""
import os
import pty
import random
import resource
import select
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CAP = 2 << 30
MOST_SECONDS = int(os.environ.get("MOST_SECONDS", 120))


def packing(rows, columns, terms, relation="<="):
    pick = random.Random(rows + columns)
    spell = lambda chosen: " + ".join(f"{pick.randint(1, 20)} x{j + 1}" for j in sorted(chosen))
    lines = [spell({i % columns, *pick.sample(range(columns), terms - 1)}) for i in range(rows)]
    goal = "max" if relation == "<=" else "min"
    return f"{goal} {spell(range(columns))}\n" + "".join(
        f"{line} {relation} {pick.randint(100, 900)}\n" for line in lines)


def chain(count):
    return "min " + " + ".join(f"(x{j} - x{j + 1})^2 + (x{j} - 1)^4" for j in range(1, count)) + "\n"


def squares(count):
    return "min " + " + ".join(f"(x{j} - {j % 7})^2" for j in range(1, count + 1)) + "\n"


def table(size, count=None):
    pick = random.Random(size).randint
    return "; ".join(" ".join(str(pick(1, 999)) for _ in range(size)) for _ in range(count or size))


def cases():
    """Each is a name, a model, and the commands of which the last is long."""
    big, medium = packing(1154, 1154, 3), packing(200, 200, 6)
    for method in "simplex", "dual-simplex", "revised", "big-m":
        yield f"4,000,000 cells, {method}", big, [f"start {method}", "step", "why", "step 30"]
    yield "4,000,000 cells, Phase I", packing(1154, 1154, 3, ">="), ["start simplex", "step 30"]
    yield "4,000,000 cells, to the end", packing(1154, 1154, 2), ["solve simplex"]
    for command in "standard", "dual", "export big.html":
        yield f"4,000,000 cells, {command}", big, ["start simplex", command]
    prompt = "set first-point obvious"  # as at the prompt
    for method in "mehrotra", "affine-scaling", "barrier", "active-set":
        yield f"400 unknowns, {method}", medium, [prompt, f"solve {method}"]
    yield "400 unknowns, the search for a start", medium, ["set first-point searched", "solve affine-scaling"]
    for method in "karmarkar", "central-path", "ellipsoid":
        yield f"400 unknowns, 20 steps of {method}", medium, [prompt, f"start {method}", "step 20"]
    yield "400 unknowns, round", medium, ["solve mehrotra", "round"]
    for method in "newton", "bfgs", "gradient":
        yield f"400 unknowns, {method}", squares(400), [f"solve {method}"]
    for command in "convexity", "critical", "solve":
        yield f"400 unknowns, {command}", squares(400), [command]
    yield "400 unknowns, a quartic", chain(400), ["solve newton"]
    for command in "vertices", "bases", "solve enumerate":
        yield f"100,000 candidates, {command}", packing(9, 10, 10), [command]
    yield "100,000 candidates, bases of two rows", packing(2, 445, 445), ["bases"]
    yield "12 inequalities, kkt", squares(6) + packing(12, 6, 3).split("\n", 1)[1], ["kkt"]
    yield "1,000,000 pivots", "example klee-minty 19\n", ["solve"]
    yield "250,000 cells, assignment", f"assign cost=[{table(500)}]\n", ["solve"]
    yield "250,000 cells, transportation", (
        f"transport cost=[{table(499)}] supply=[{table(499, 1)}] demand=[{table(499, 1)}]\n"), ["solve"]
    yield "250,000 cells, game", f"game payoff=[{table(500)}]\n", ["solve"]
    yield "2,500 cells, a symbol", "parameter t\n" + packing(34, 34, 4).replace("max ", "max t x1 + "), ["solve"]
    yield "400 constraints, plot", "max x + y\n" + "".join(
        f"{k} x + {401 - k} y <= {40000 + k * (401 - k) // 2}\n" for k in range(1, 399)), ["plot"]
    yield "40 constraints in space, plot", packing(37, 3, 3), ["plot"]
    yield "20 variables, global", squares(20) + "".join(f"0 <= x{j} <= 5\n" for j in range(1, 21)), ["solve global"]
    yield "10,000 digits", f"max {'7' * 9999} x + y\n{'3' * 9999} x + {'8' * 9998}1 y <= {'9' * 9999}\n", ["run"]
    yield "1,000,000 terms, with a parameter", "parameter p = 2\n" + packing(110000, 110000, 8) + "p x1 <= 9\n", ["save big.mps"]
    pick = random.Random(5).randint
    Path("data.csv").write_text("t,y\n" + "".join(f"{k / 1000},{3 * 2 ** (k / 1000) + pick(-9, 9) / 10:.2f}\n" for k in range(5000)))
    yield "5,000 points, fit", "max x\n", ["fit y = a*exp(b*t) to data.csv", "solve"]
    yield "a large model, sparse", packing(20000, 20000, 3), ["solve"]


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))


def finish(lpstep, model, commands):
    begun = time.perf_counter()
    done = subprocess.run(["time", "-f", "%M", "timeout", str(MOST_SECONDS), lpstep, "--force"], text=True,
                          input=model + "\n".join(commands) + "\n", stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE, preexec_fn=capped)
    *errors, peak = done.stderr.splitlines()
    fault = "" if done.returncode == 0 else "  FAILED: " + errors[0][:120]
    return f"{time.perf_counter() - begun:6.1f} s {int(peak) / 1024:5.0f} MB{fault}"


def read_prompt(terminal, seconds):
    """Whether a fresh prompt came in that time."""
    end, seen = time.perf_counter() + seconds, b""
    while not (b"\n" in seen and seen.endswith(b"lp> ")):
        if not select.select([terminal], [], [], max(0, end - time.perf_counter()))[0]:
            return False
        seen = (b"\n" if b"\n" in seen else b"") + seen[-8:] + os.read(terminal, 1 << 16)
    return True


def stop(lpstep, model, commands):
    Path("model.lps").write_text(model)
    child, terminal = pty.fork()
    if child == 0:
        capped()
        os.execve(lpstep, [lpstep, "--force"], {"TERM": "dumb", "HOME": os.getcwd(), "LANG": "C.UTF-8"})
    waits = []
    read_prompt(terminal, 5)
    for command in [model.strip() if model.startswith("example") else "load model.lps", *commands[:-1]]:
        os.write(terminal, command.encode() + b"\r")
        read_prompt(terminal, MOST_SECONDS)
    for delay in 0.05, 0.3, 1, 2.5:
        os.write(terminal, commands[-1].encode() + b"\r")
        if read_prompt(terminal, delay):
            break
        pressed = time.perf_counter()
        os.write(terminal, b"\003")
        read_prompt(terminal, 10)
        waits.append(time.perf_counter() - pressed)
    os.kill(child, 9)
    os.waitpid(child, 0)
    os.close(terminal)
    return f"{max(waits):6.2f} s" if waits else "  ended first"


def main(lpstep, *words):
    lpstep, measure = os.path.abspath(lpstep), stop if "stop" in words else finish
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name, model, commands in cases():
            if all(word in name for word in words if word != "stop"):
                print(f"{name:44}{measure(lpstep, model, commands)}", flush=True)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
