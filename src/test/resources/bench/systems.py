"""Times SymPy's dsolve on each line `[equations];[unknowns];[(function, value at 0), ...]`, in milliseconds."""
import sys
import time

from sympy import Symbol, dsolve, sympify
from sympy.core.cache import clear_cache

t = Symbol("t")
for line in sys.stdin:
    equations, unknowns, values = map(sympify, line.split(";"))
    conditions = {function.subs(t, 0): value for function, value in values}
    times = []
    for _ in range(3):
        clear_cache()
        start = time.perf_counter()
        dsolve(equations, unknowns, ics=conditions or None)
        times.append(1000 * (time.perf_counter() - start))
    print(min(times))
