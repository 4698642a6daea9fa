"""Times Sage and SymPy for the benchmark report.

The first line of output names the versions. Then each line of input is a function's name and some
hexadecimal numbers, and is answered with the seconds that the calls took. Conversions are not timed.
"""

import sys
import time
from collections.abc import Callable
from importlib.metadata import version
from typing import Any

import passagemath_pari  # noqa: F401  (makes `sage` importable)
from sage.arith.misc import four_squares, three_squares
from sage.rings.integer import Integer
from sympy.solvers.diophantine.diophantine import power_representation, sum_of_four_squares


def list_four_squares(n: int) -> list[tuple[int, ...]]:
    return list(power_representation(n, 2, 4, zeros=True))


# Each function, and the type that it takes.
FUNCTIONS: dict[str, tuple[Callable[[Any], Any], Callable[[int], Any]]] = {
    "sage-four": (four_squares, Integer),
    "sage-three": (three_squares, Integer),
    "sympy-four": (sum_of_four_squares, int),
    "sympy-all": (list_four_squares, int),
}


def seconds(name: str, numbers: list[str]) -> float:
    function, convert = FUNCTIONS[name]
    inputs: list[Any] = [convert(int(number, 16)) for number in numbers]
    start: float = time.perf_counter()
    for n in inputs:
        function(n)
    return time.perf_counter() - start


def main() -> None:
    # Lazy imports and tables are set up before anything is timed.
    for name in FUNCTIONS:
        seconds(name, ["65"] if name == "sympy-all" else ["65", "5" * 15, "5" * 64])
    print(
        f"Sage (passagemath) {version('passagemath-pari')}, "
        f"SymPy {version('sympy')} with gmpy2 {version('gmpy2')}",
        flush=True,
    )
    for line in sys.stdin:
        name, *numbers = line.split()
        print(seconds(name, numbers), flush=True)


if __name__ == "__main__":
    main()
