"""The cases in a folder of benchmarks or plants, each as a project file."""

from __future__ import annotations

import csv
import json
import re
import xml.etree.ElementTree as ET
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

Matrix = list[list[int]]


@dataclass(frozen=True)
class Case:
    group: str
    name: str
    project: Path
    objective: str
    target: float | None
    scenario: str = ""


@dataclass
class Instance:
    """Stages by their machine counts, and for each job its steps: a stage or, for times that differ
    by machine, a mapping from machine numbers. Everything counts from 0."""

    stages: list[int]
    jobs: list[list[tuple[int, int] | dict[int, int]]]
    same_order: bool = False
    due: list[int] = field(default_factory=list)
    weights: list[int] = field(default_factory=list)
    changeovers: list[Matrix] = field(default_factory=list)  # by stage
    initial: Matrix = field(default_factory=list)  # by stage
    needs_job: bool = False


class Numbers:
    def __init__(self, text: str) -> None:
        self.rest = iter(re.findall(r"-?\d+(?:\.\d+)?", text))

    def one(self) -> int:
        return int(float(next(self.rest)))

    def row(self, length: int) -> list[int]:
        return [self.one() for _ in range(length)]

    def rows(self, count: int, length: int) -> Matrix:
        return [self.row(length) for _ in range(count)]

    def columns(self, count: int, length: int) -> Matrix:
        return [list(row) for row in zip(*self.rows(count, length), strict=True)]


def line(times: Matrix, machines: list[int] | None = None) -> Instance:
    """A job skips a stage where its time is 0. One machine at each stage means one job order."""
    return Instance(
        machines or [1] * len(times[0]),
        [[(stage, time) for stage, time in enumerate(job) if time > 0] for job in times],
        same_order=machines is None,
    )


def read_table(layout: str, text: str) -> Instance:
    """The layouts that begin with the numbers of jobs and of machines or stages."""
    numbers = Numbers(text)
    n, m = numbers.row(2)
    match layout:
        case "taillard-fsp":
            numbers.row(3)  # a seed and two bounds
            return line(numbers.columns(m, n))
        case "vrf":
            return line([pairs[1::2] for pairs in numbers.rows(n, 2 * m)])
        case "nrr-sdst":
            instance = line(numbers.rows(n, m))
            instance.changeovers = [numbers.rows(n, n) for _ in range(m)]
            return instance
        case "nrr-tardiness":
            due = numbers.row(n)
            instance = line(numbers.rows(n, m))
            instance.due = due
            return instance
        case "nrr-hfs" | "hfs-stage-rows":
            machines = numbers.row(m)
            return line(
                numbers.rows(n, m) if layout == "nrr-hfs" else numbers.columns(m, n), machines
            )
        case "nrr-parallel":
            return Instance([m], [[dict(enumerate(times))] for times in numbers.rows(n, m)])
        case "orlib-jsp":
            jobs = [[(numbers.one(), numbers.one()) for _ in range(m)] for _ in range(n)]
            return Instance([1] * m, [[*steps] for steps in jobs])
    raise SystemExit(f"unknown format: {layout}")


def read_flexible(text: str) -> Instance:
    header, _, body = text.partition("\n")
    n, m = Numbers(header).row(2)
    numbers = Numbers(body)
    instance = Instance([1] * m, [[] for _ in range(n)])
    for steps in instance.jobs:
        for _ in range(numbers.one()):
            steps.append({machine - 1: time for machine, time in numbers.rows(numbers.one(), 2)})
    return instance


def read_json(text: str) -> Instance:
    data = json.loads(text)
    instance = line(data["processing_times"], data["machines"])
    instance.changeovers = data["setup_times"]
    instance.initial = [[row[j] for j, row in enumerate(table)] for table in instance.changeovers]
    instance.needs_job = True
    return instance


def one_machine(numbers: Numbers, n: int) -> Instance:
    instance = line([[time] for time in numbers.row(n)])
    instance.weights, instance.due = numbers.rows(2, n)
    return instance


def read_with_setups(text: str) -> Instance:
    body = text.partition("Process Times:")[2]
    n = len(re.findall(r"\d+", body.partition("Weights")[0]))
    numbers = Numbers(body)
    instance = one_machine(numbers, n)
    instance.changeovers, instance.initial = [[[0] * n for _ in range(n)]], [[0] * n]
    for before, after, time in numbers.rows(n * n, 3):
        (instance.initial[0] if before < 0 else instance.changeovers[0][before])[after] = time
    return instance


def read_instance(folder: Path, row: dict[str, str]) -> Instance:
    file, _, position = row["file"].partition("#")
    text = (folder / row["set"] / file).read_text()
    if row["format"] == "orlib-wt":
        n, numbers = Numbers(file).one(), Numbers(text)
        numbers.rows(3 * (int(position) - 1), n)
        return one_machine(numbers, n)
    readers: dict[str, Callable[[str], Instance]] = {
        "fjs": read_flexible,
        "hffs-json": read_json,
        "wtsds": read_with_setups,
    }
    if row["format"] in readers:
        return readers[row["format"]](text)
    return read_table(row["format"], text)


def add_changeovers(stage: ET.Element, instance: Instance, index: int) -> None:
    keys = [f"J{j}" for j in range(len(instance.jobs))]
    table = ET.SubElement(stage, "changeovers", by="job", keys=" ".join(keys))
    table.set("needs-job", str(instance.needs_job).lower())
    if instance.initial:
        ET.SubElement(table, "initial").text = " ".join(map(str, instance.initial[index]))
    for key, times in zip(keys, instance.changeovers[index], strict=True):
        ET.SubElement(table, "row", {"from": key}).text = " ".join(map(str, times))


def add_job(jobs: ET.Element, instance: Instance, index: int) -> None:
    job = ET.SubElement(jobs, "job", id=f"J{index}")
    for attribute, values in (("due", instance.due), ("weight", instance.weights)):
        if values:
            job.set(attribute, str(values[index]))
    route = ET.SubElement(job, "route")
    for step in instance.jobs[index]:
        if isinstance(step, tuple):
            ET.SubElement(route, "step", stage=f"S{step[0]}", time=str(step[1]))
            continue
        element = ET.SubElement(route, "step")
        for machine, time in step.items():
            ET.SubElement(element, "on", machine=f"M{machine}", time=str(time))


def write_project(instance: Instance, objective: str, blocking: bool, path: Path) -> None:
    root = ET.Element("gantry", version="1", objective=objective)
    plant = ET.SubElement(root, "plant", {"job-order": "same" if instance.same_order else "free"})
    for index, count in enumerate(instance.stages):
        stage = ET.SubElement(
            plant, "stage", id=f"S{index}", buffer="0" if blocking else "unlimited"
        )
        for offset in range(count):
            ET.SubElement(stage, "machine", id=f"M{sum(instance.stages[:index]) + offset}")
        if instance.changeovers:
            add_changeovers(stage, instance, index)
    jobs = ET.SubElement(root, "jobs")
    for index in range(len(instance.jobs)):
        add_job(jobs, instance, index)
    ET.ElementTree(root).write(path, encoding="UTF-8")


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


def benchmark_cases(folder: Path, wanted: str, scratch: Path) -> list[Case]:
    cases = []
    for number, row in enumerate(read_rows(folder / "best-known.csv")):
        group = f"{row['set']} {row['objective']}"
        if not re.search(wanted, f"{group} {row['file']}"):
            continue
        objective = row["objective"].removesuffix("-blocking")
        project = scratch / f"{number}.gantry"
        write_project(read_instance(folder, row), objective, objective != row["objective"], project)
        target = float(row["best_known"]) if row["best_known"] else None
        cases.append(Case(group, row["file"], project, objective, target))
    return cases


def plant_cases(folder: Path, wanted: str) -> list[Case]:
    cases = [
        Case(
            f"plants, {row['kind']}",
            f"{row['plant']} {row['scenario']}".strip(),
            folder / f"{row['plant']}.gantry",
            row["objective"],
            float(row["value"]),
            row["scenario"],
        )
        for row in read_rows(folder / "targets.csv")
    ]
    for project in sorted(set(folder.glob("*.gantry")) - {case.project for case in cases}):
        objective = ET.parse(project).getroot().get("objective", "makespan")
        cases.append(Case("plants, no target", project.stem, project, objective, None))
    return [case for case in cases if re.search(wanted, f"{case.group} {case.name}")]


def find_cases(folder: Path, wanted: str, scratch: Path) -> list[Case]:
    """Those whose group and name match the pattern `wanted`."""
    if (folder / "best-known.csv").exists():
        return benchmark_cases(folder, wanted, scratch)
    if (folder / "targets.csv").exists():
        return plant_cases(folder, wanted)
    raise SystemExit(f"{folder} has neither best-known.csv nor targets.csv")
