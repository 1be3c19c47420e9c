"""Prints each figure as a row of a Markdown table."""

import statistics


def row(what: str, figure: str) -> None:
    print(f"| {what} | {figure} |", flush=True)


def median_and_p95(milliseconds: list[float]) -> str:
    return f"{statistics.median(milliseconds):.3g} and {statistics.quantiles(milliseconds, n=20)[-1]:.3g} ms"
