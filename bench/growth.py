#!/usr/bin/env python3
"""Times work at one size and at ten times that size. Usage: growth.py LPSTEP [PART...]

The parts are paste and fit. Times are the processor's, user and system together."""
import math
import os
import pty
import random
import resource
import select
import subprocess
import sys
import tempfile
from pathlib import Path

PATIENCE = 120  # seconds


def timed(lpstep):
    """Memory is measured by GNU time, since a child of Python inherits Python's own peak."""
    return ["time", "-o", "peak", "-f", "%M", lpstep]


def seconds_so_far():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def cost(run, size):
    """The least seconds of three runs, and the megabytes."""
    times = []
    while len(times) < 3 and sum(times) < 5:
        before = seconds_so_far()
        run(size)
        times.append(seconds_so_far() - before)
    return min(times), int(Path("peak").read_text().split()[-1]) / 1024


def compare(title, run, size):
    (time1, memory1), (time2, memory2) = cost(run, size), cost(run, 10 * size)
    print(f"{title}, {size:,} and {10 * size:,}: {time1:.2f} s and {time2:.2f} s "
          f"({time2 / time1:.1f} times); {memory1:.0f} MB and {memory2:.0f} MB", flush=True)


def model_lines(rows):
    pick = random.Random(rows)
    terms = lambda count: " + ".join(
        f"{pick.randint(1, 20)} x{j}" for j in sorted(pick.sample(range(1, 21), count)))
    return [f"max {terms(20)}"] + [f"r{i + 1}: {terms(6)} <= {pick.randint(100, 999)}" for i in range(rows)]


def at_prompt(lpstep, keys):
    """Sends the keys as fast as a terminal would, and gives the screen once the program has ended."""
    ours, theirs = pty.openpty()
    environment = {"PATH": os.environ["PATH"], "HOME": os.getcwd(), "TERM": "xterm", "LANG": "C.UTF-8"}
    child = subprocess.Popen(timed(lpstep), stdin=theirs, stdout=theirs, stderr=theirs, env=environment)
    os.close(theirs)
    os.set_blocking(ours, False)
    screen, left = bytearray(), memoryview(keys.encode())
    try:
        while True:
            writing = [ours] if left and b"lp> " in screen else []
            readable, writable, _ = select.select([ours], writing, [], PATIENCE)
            if writable:
                left = left[os.write(ours, left[:4096]):]
            if not readable and not writable:
                break
            if readable:
                block = os.read(ours, 1 << 16)
                if not block:
                    break
                screen += block
    except OSError:  # how Linux tells that the other end is closed
        pass
    os.close(ours)
    child.wait(PATIENCE)
    return screen.decode()


def check_saved(rows):
    saved = Path("saved.lps")
    assert saved.read_text().splitlines() == model_lines(rows), "the model was not read whole"
    saved.unlink()


def paste(lpstep):
    def pasted(opening, closing):
        def run(rows):
            at_prompt(lpstep, opening + "\r".join(model_lines(rows)) + closing + "\rsave saved.lps\rquit\r")
            check_saved(rows)
        return run

    def script(rows):
        text = "\n".join(model_lines(rows)) + "\nsave saved.lps\n"
        subprocess.run(timed(lpstep), input=text, text=True, capture_output=True, check=True, timeout=PATIENCE)
        check_saved(rows)

    compare("paste, rows in a bracketed paste", pasted("\033[200~", "\033[201~"), 1000)
    compare("paste, rows as plain lines", pasted("", ""), 1000)
    compare("paste, rows in a script", script, 1000)


def fit(lpstep):
    curves = {"a*t + b": lambda t: 0.7 * t + 4,
              "a*exp(b*t)": lambda t: 2.5 * math.exp(0.3 * t),
              "K/(1 + c*exp(-r*t))": lambda t: 50 / (1 + 120 * math.exp(-1.2 * t)),
              "a0 + a1*t + a2*t^2 + a3*t^3 + a4*t^4 + a5*t^5": lambda t: 1 + t - t * t / 2 + t ** 5 / 100}
    for formula, curve in curves.items():
        def run(points):
            noise = random.Random(points).gauss
            inputs = [10 * i / points for i in range(points)]
            Path("data.csv").write_text("t,y\n" + "".join(f"{t:.3f},{curve(t) + noise(0, 0.5):.2f}\n" for t in inputs))
            answer = subprocess.run([*timed(lpstep), "--format", "json", "-e", f"fit y = {formula} to data.csv"],
                                    text=True, capture_output=True, check=True, timeout=PATIENCE).stdout
            assert '"converged"' in answer, "the fit did not converge"
        compare(f"fit y = {formula}, points", run, 500)


def main(lpstep, *asked):
    parts = {part.__name__: part for part in (paste, fit)}
    if not set(asked) <= set(parts):
        return __doc__
    lpstep = os.path.abspath(lpstep)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for name in asked or parts:
            parts[name](lpstep)
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
