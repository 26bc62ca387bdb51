"""Times SymPy's checkodesol on lines of "equation;left;right", and prints milliseconds for each."""
import signal
import sys
import time

from sympy import Eq, Function, Symbol, checkodesol, sympify
from sympy.core.cache import clear_cache

LIMIT_SECONDS = 3
x = Symbol("x")
y = Function("y")


class Late(BaseException):
    """The check ran out of time."""


def stop(*_: object) -> None:
    raise Late


def millis(line: str) -> float:
    equation, left, right = (sympify(part, {"y": y, "x": x}) for part in line.split(";"))
    clear_cache()
    signal.alarm(LIMIT_SECONDS)
    start = time.perf_counter()
    try:
        checkodesol(Eq(equation, 0), Eq(left, right), y(x))
    except (Late, NotImplementedError, ValueError, TypeError):
        pass
    finally:
        signal.alarm(0)
    return 1000 * (time.perf_counter() - start)


signal.signal(signal.SIGALRM, stop)
lines = sys.stdin.read().splitlines()
for warm_up in lines[:10]:
    millis(warm_up)
for case in lines:
    print(millis(case))
