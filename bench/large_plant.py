"""Times a large plant, and the same with ten times its orders and machines."""

from __future__ import annotations

import argparse
import copy
import json
import os
import subprocess
import tempfile
import time
import xml.etree.ElementTree as ET
from pathlib import Path

from solver import DEFAULT_CLI, print_header, print_row

RULES = ("fifo", "spt", "lpt", "edd", "wspt", "atcs")
FACTOR = 10


def enlarge(project: Path, output: Path) -> None:
    tree = ET.parse(project)
    for parent in [*tree.iter("stage"), *tree.iter("jobs")]:
        for position, original in reversed(list(enumerate(parent))):
            for number in range(1, FACTOR if original.tag in ("machine", "job") else 0):
                twin = copy.deepcopy(original)
                twin.set("id", f"{original.get('id')}-{number}")
                parent.insert(position + number, twin)
    tree.write(output, encoding="UTF-8")


def solve(cli: Path, project: Path, *options: str) -> tuple[float, float, float]:
    """The value, and the whole command's seconds and peak megabytes."""
    began = time.monotonic()
    with tempfile.TemporaryFile() as report:
        process = subprocess.Popen([cli, "solve", project, "--json", *options], stdout=report)
        usage = os.wait4(process.pid, 0)[2]
        seconds = time.monotonic() - began
        report.seek(0)
        return json.load(report)["value"], seconds, usage.ru_maxrss / 1024


def measure(cli: Path, project: Path, title: str) -> None:
    rule = min((solve(cli, project, "--method", rule), rule) for rule in RULES)
    runs = {
        "first schedule": min(
            (solve(cli, project, "--time-limit", "0") for _ in range(3)), key=lambda run: run[1]
        ),
        f"best rule ({rule[1]})": rule[0],
        "10 s": solve(cli, project, "--time-limit", "10", "--threads", "2"),
    }
    for name, (value, seconds, megabytes) in runs.items():
        print_row(title, name, f"{value:.0f}", f"{seconds:.2f}", f"{megabytes:.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("project", type=Path)
    parser.add_argument("--keep", type=Path, help="where to save the enlarged project")
    parser.add_argument("--cli", type=Path, default=DEFAULT_CLI)
    options = parser.parse_args()

    print_header("Plant", "Run", "Value", "Seconds", "MB")
    measure(options.cli, options.project, "as it is")
    with tempfile.TemporaryDirectory() as scratch:
        enlarged = options.keep or Path(scratch) / "enlarged.gantry"
        enlarge(options.project, enlarged)
        measure(options.cli, enlarged, f"times {FACTOR}")


if __name__ == "__main__":
    main()
