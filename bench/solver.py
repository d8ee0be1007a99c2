"""Solves the cases of a folder, checks every schedule and prints the results as Markdown."""

from __future__ import annotations

import argparse
import dataclasses
import json
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as ET
from pathlib import Path

import cpsat
from instances import Case, find_cases

DEFAULT_CLI = Path(__file__).resolve().parents[1] / "build" / "gantry-cli"


@dataclasses.dataclass
class Result:
    value: float | None
    optimal: bool
    seconds: float = 0  # of the whole command


class Runner:
    """Keeps each result in the log, so that an interrupted benchmark goes on where it was."""

    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.options = options
        self.output = scratch / "solved.gantry"
        self.log: Path = options.log or scratch / "log.json"
        self.known = json.loads(self.log.read_text()) if self.log.exists() else {}

    def checked_value(self, case: Case) -> float:
        command = [self.options.cli, "check", self.output, "--json"]
        report = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
        if self.options.verify:
            command = [*shlex.split(self.options.verify), self.output]
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return float(report["schedules"][-1]["measures"][case.objective])

    def run_gantry(self, case: Case, seconds: float) -> Result:
        command = [self.options.cli, "solve", case.project, "--json", "-o", self.output]
        command += ["--time-limit", str(seconds), "--threads", str(self.options.threads)]
        command += ["--objective", case.objective, "--seed", str(self.options.seed)]
        command += ["--scenario", case.scenario] if case.scenario else []
        began = time.monotonic()
        report = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
        took = time.monotonic() - began
        if case.target is not None and (report["lower_bound"] or 0) > case.target + 1e-6:
            raise SystemExit(
                f"{case.name}: the bound {report['lower_bound']} is above a known value"
            )
        return Result(self.checked_value(case), report["optimal"], took)

    def run_cpsat(self, case: Case, seconds: float) -> Result:
        optimal = cpsat.solve(case.project, seconds, self.options.threads, self.output)
        return Result(None if optimal is None else self.checked_value(case), bool(optimal))

    def result(self, solver: str, case: Case, seconds: float) -> Result:
        key = f"{solver}, {seconds:g} s, {self.options.threads} threads: {case.group} {case.name}"
        if key not in self.known:
            run = self.run_gantry if solver == "Gantry" else self.run_cpsat
            self.known[key] = dataclasses.asdict(run(case, seconds))
            self.log.write_text(json.dumps(self.known, indent=1))
            print(key, self.known[key]["value"], case.target, file=sys.stderr)
        return Result(**self.known[key])


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*titles: str) -> None:
    print()
    print_row(*titles)
    print("|" + "---|" * len(titles))


def show(result: Result) -> str:
    return "none" if result.value is None else f"{result.value:.10g}" + "*" * result.optimal


def by_group(cases: list[Case]) -> dict[str, list[Case]]:
    groups: dict[str, list[Case]] = {}
    for case in cases:
        groups.setdefault(case.group, []).append(case)
    return groups


def mean_gap(runner: Runner, cases: list[Case], seconds: float) -> float:
    """In percent. Tardiness can be near zero, so a benchmark set's is taken on its sum."""
    values = [runner.result("Gantry", case, seconds).value or 0 for case in cases]
    targets = [case.target or 0 for case in cases]
    if cases[0].group.endswith("tardiness"):
        return 100 * (sum(values) / sum(targets) - 1)
    return 100 * statistics.mean(v / t - 1 for v, t in zip(values, targets, strict=True))


def print_gaps(runner: Runner, cases: list[Case], limits: list[float]) -> None:
    print_header("Set", "Case", "Target", *(f"{seconds:g} s" for seconds in limits))
    for case in cases:
        results = [show(runner.result("Gantry", case, seconds)) for seconds in limits]
        print_row(
            case.group, case.name, "" if case.target is None else f"{case.target:.10g}", *results
        )
    print_header("Set", "Cases", *(f"% above at {seconds:g} s" for seconds in limits))
    for group, members in by_group([case for case in cases if case.target is not None]).items():
        print_row(group, len(members), *(f"{mean_gap(runner, members, s):.2f}" for s in limits))


def print_longest_runs(runner: Runner, cases: list[Case], limits: list[float]) -> None:
    print()
    for limit in limits:
        took, name = max((runner.result("Gantry", c, limit).seconds, c.name) for c in cases)
        print(f"The longest command with a limit of {limit:g} s took {took:.2f} s ({name}).")


def rivalled_cases(cases: list[Case]) -> list[Case]:
    """Each plant, and of each set the first case and the one a third of the way in. CP-SAT's models
    of the largest cases take far longer to build than it may search."""
    chosen = []
    for group, members in by_group(cases).items():
        if not group.startswith("plants"):
            members = members[:1] + members[1:][len(members) // 3 - 1 :][:1]
        chosen += [
            c for c in members if not c.scenario and cpsat.can_model(ET.parse(c.project).getroot())
        ]
    return chosen


def print_rivalry(runner: Runner, cases: list[Case], seconds: float, rival_seconds: float) -> None:
    print_header("Set", "Case", f"Gantry, {seconds:g} s", f"CP-SAT, {rival_seconds:g} s")
    n_no_worse = 0
    chosen = rivalled_cases(cases)
    for case in chosen:
        ours, theirs = (
            runner.result("Gantry", case, seconds),
            runner.result("CP-SAT", case, rival_seconds),
        )
        n_no_worse += theirs.value is None or (ours.value or 0) <= theirs.value + 1e-6
        print_row(case.group, case.name, show(ours), show(theirs))
    print(f"\nGantry is no worse on {n_no_worse} of {len(chosen)}. A * marks a proved optimum.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="holds best-known.csv or targets.csv")
    parser.add_argument("--only", default="", help="a pattern for the set and the case's name")
    parser.add_argument("--seconds", type=float, nargs="+", default=[3, 10])
    parser.add_argument("--cpsat", type=float, metavar="SECONDS", help="compare with CP-SAT too")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument(
        "--verify", metavar="COMMAND", help="one more checker for each saved project"
    )
    parser.add_argument("--log", type=Path, help="keeps the results, and reuses those that it has")
    parser.add_argument("--cli", type=Path, default=DEFAULT_CLI)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        cases = find_cases(options.folder, options.only, Path(scratch))
        runner = Runner(options, Path(scratch))
        print_gaps(runner, cases, options.seconds)
        print_longest_runs(runner, cases, options.seconds)
        if options.cpsat:
            print_rivalry(runner, cases, options.seconds[0], options.cpsat)


if __name__ == "__main__":
    main()
