"""Times SymPy on lines of "forward;f", "inverse;F" or "solve;equation;y(0);y'(0)...", and prints milliseconds for each."""
import signal
import sys
import time

from sympy import DiracDelta, Function, Heaviside, Symbol, dsolve, inverse_laplace_transform, laplace_transform, sympify
from sympy.core.cache import clear_cache

LIMIT_SECONDS = 10
s = Symbol("s")
t = Symbol("t", real=True)
y = Function("y")
NAMES = {"s": s, "t": t, "x": t, "y": y, "heaviside": Heaviside, "dirac": DiracDelta}


class Late(BaseException):
    """The work ran out of time."""


def stop(*_: object) -> None:
    raise Late


def millis(line: str) -> float:
    task, *texts = line.split(";")
    formula, *values = (sympify(text, NAMES) for text in texts)
    conditions = {y(t).diff(t, k).subs(t, 0): value for k, value in enumerate(values)}
    clear_cache()
    signal.alarm(LIMIT_SECONDS)
    start = time.perf_counter()
    try:
        if task == "forward":
            laplace_transform(formula, t, s)
        elif task == "inverse":
            inverse_laplace_transform(formula, s, t)
        else:
            dsolve(formula, y(t), ics=conditions)
    except (Late, NotImplementedError, ValueError, TypeError):
        pass
    finally:
        signal.alarm(0)
    return 1000 * (time.perf_counter() - start)


signal.signal(signal.SIGALRM, stop)
lines = sys.stdin.read().splitlines()
for warm_up in lines[:3]:
    millis(warm_up)
for case in lines:
    print(millis(case))
