"""Solves today's plant of a project with OR-Tools CP-SAT, through PyJobShop."""

from __future__ import annotations

import itertools
import math
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

OBJECTIVES = {
    "makespan": "weight_makespan",
    "flow-time": "weight_total_flow_time",
    "weighted-tardiness": "weight_total_tardiness",
}


@dataclass(eq=False)
class Step:
    job: ET.Element
    route: str
    number: int
    durations: dict[str, int]
    transfer: int
    task: Any = None


def ticks(minutes: str | Fraction) -> int:
    return math.floor(Fraction(minutes) * 1000 + Fraction(1, 2))


def can_model(root: ET.Element) -> bool:
    buffers = {stage.get("buffer", "unlimited") for stage in root.iter("stage")}
    has_changeovers = root.find(".//changeovers") is not None
    return (
        root.get("objective", "makespan") in OBJECTIVES
        and root.get("start") is None
        and buffers <= {"unlimited", "0"}
        and not ("0" in buffers and has_changeovers)
        and all(job.find("route") is not None for job in root.iter("job"))
        and all(table.get("by") == "job" for table in root.iter("changeovers"))
        and not any(
            root.findall(path)
            for path in (
                "plant[@families='together']",
                ".//changeovers[@needs-job='true']",
                ".//down",
                ".//machine[@like]",
                ".//*[@per-piece]",
                ".//*[@setup]",
            )
        )
    )


class Shop:
    """A project that can_model() accepts, in whole multiples of its own grain of time."""

    def __init__(self, root: ET.Element) -> None:
        self.root = root
        self.stage_of = {
            machine.attrib["id"]: stage
            for stage in root.iter("stage")
            for machine in stage.findall("machine")
            if machine.get("planned") != "true"
        }
        self.machines = {
            m.attrib["id"]: m for m in root.iter("machine") if m.get("id") in self.stage_of
        }
        self.changeovers = {name: self.read_changeovers(name) for name in self.machines}
        self.routes = {
            job: self.read_routes(job) for job in root.iter("job") if job.get("planned") != "true"
        }
        self.steps = [step for routes in self.routes.values() for route in routes for step in route]
        moments = [e.get(a, "0") for e in root.iter() for a in ("release", "due", "available")]
        self.grain = math.gcd(
            *map(ticks, set(moments)),
            *{time for step in self.steps for time in (step.transfer, *step.durations.values())},
            *{time for table in self.changeovers.values() for time in table.values()},
        )

    def read_changeovers(self, name: str) -> dict[tuple[str | None, str], int]:
        """By the job before, which is None for the machine's first, and the job after."""
        tables = self.stage_of[name].findall("changeovers")
        own = [table for table in tables if name in table.get("machines", "").split()]
        for table in own or [table for table in tables if "machines" not in table.attrib]:
            return {
                (row.get("from"), key): ticks(time)
                for row in table.findall("initial") + table.findall("row")
                for key, time in zip(
                    table.attrib["keys"].split(), (row.text or "").split(), strict=True
                )
            }
        return {}

    def read_durations(self, step: ET.Element) -> dict[str, int]:
        times = {on.attrib["machine"]: on.get("time", step.get("time", "0")) for on in step} or {
            name: step.get("time", "0")
            for name, stage in self.stage_of.items()
            if stage.get("id") == step.get("stage")
        }
        return {
            name: ticks(Fraction(time) / Fraction(self.machines[name].get("speed", "1")))
            for name, time in times.items()
            if name in self.machines
        }

    def read_routes(self, job: ET.Element) -> list[list[Step]]:
        return [
            [
                Step(
                    job,
                    route.get("id", str(position)),
                    number,
                    self.read_durations(step),
                    ticks(step.get("transfer", "0")),
                )
                for number, step in enumerate(route, 1)
            ]
            for position, route in enumerate(job.findall("route"), 1)
        ]

    def units(self, element: ET.Element, attribute: str) -> int:
        return ticks(element.get(attribute, "0")) // self.grain

    def has_no_buffer(self, step: Step) -> bool:
        return all(self.stage_of[name].get("buffer") == "0" for name in step.durations)


def add_job(model: Any, shop: Shop, element: ET.Element, machines: dict[str, Any]) -> None:
    routes = shop.routes[element]
    job = model.add_job(
        weight=int(element.get("weight", "1")),
        release_date=shop.units(element, "release"),
        due_date=shop.units(element, "due") if "due" in element.attrib else None,
    )
    for route in routes:
        for step in route:
            blocks = step.number < len(route) and shop.has_no_buffer(route[step.number])
            step.task = model.add_task(job, allow_idle=blocks, optional=len(routes) > 1)
            for name, duration in step.durations.items():
                model.add_mode(step.task, machines[name], duration // shop.grain)
        for step, following in itertools.pairwise(route):
            link = (
                model.add_end_at_start
                if shop.has_no_buffer(following)
                else model.add_end_before_start
            )
            link(step.task, following.task, step.transfer // shop.grain)
    if len(routes) > 1:
        model.add_select_exactly_one([route[0].task for route in routes])
        for route in routes:
            model.add_select_all_or_none([step.task for step in route])


def add_machine_rules(model: Any, shop: Shop, name: str, machine: Any) -> None:
    table = shop.changeovers[name]
    steps = [step for step in shop.steps if name in step.durations]
    if table:
        for before, after in itertools.permutations(steps, 2):
            time = table.get((before.job.get("id"), after.job.attrib["id"]), 0)
            model.add_setup_time(machine, before.task, after.task, time // shop.grain)

    # A task at time zero stands for the machine's past.
    available = shop.units(shop.machines[name], "available")
    if available > 0 or any(before is None for before, _ in table):
        past = model.add_task(latest_start=0)
        model.add_mode(past, machine, available)
        for step in steps if table else []:
            model.add_setup_time(
                machine, past, step.task, table.get((None, step.job.attrib["id"]), 0) // shop.grain
            )


def add_schedule(shop: Shop, solution: Any) -> None:
    schedule = ET.SubElement(ET.SubElement(shop.root, "schedules"), "schedule", id="cp-sat")
    names = list(shop.machines)
    timed = [(solution.tasks[index], step) for index, step in enumerate(shop.steps)]
    last_job: dict[str, str] = {}
    for task, step in sorted(
        (pair for pair in timed if pair[0].present), key=lambda pair: pair[0].start
    ):
        name, job = names[task.resources[0]], step.job.attrib["id"]
        start = task.start * shop.grain
        times = {
            "setup-start": start - shop.changeovers[name].get((last_job.get(name), job), 0),
            "start": start,
            "end": start + step.durations[name],
            "leave": task.end * shop.grain,
        }
        attributes = {key: f"{time / 1000:.3f}" for key, time in times.items()}
        ET.SubElement(
            schedule,
            "task",
            attributes,
            job=job,
            route=step.route,
            step=str(step.number),
            machine=name,
        )
        last_job[name] = job


def solve(project: Path, seconds: float, threads: int, output: Path) -> bool | None:
    """Writes the project with the schedule found, and returns whether that is proved optimal; None
    if there is none. Building the model does not count against the time."""
    import pyjobshop  # type: ignore[import-not-found]

    shop = Shop(ET.parse(project).getroot())
    model = pyjobshop.Model()
    machines = {name: model.add_machine() for name in shop.machines}
    for job in shop.routes:
        add_job(model, shop, job, machines)
    for name, machine in machines.items():
        add_machine_rules(model, shop, name, machine)
    if shop.root.find("plant[@job-order='same']") is not None:
        for first, second in itertools.pairwise(machines):
            tasks = [
                [s.task for s in shop.steps if name in s.durations] for name in (first, second)
            ]
            model.add_same_sequence(machines[first], machines[second], *tasks)
    model.set_objective(**{OBJECTIVES[shop.root.get("objective", "makespan")]: 1})

    result = model.solve(time_limit=seconds, display=False, num_workers=threads)
    if not math.isfinite(result.objective):
        return None
    add_schedule(shop, result.best)
    ET.ElementTree(shop.root).write(output, encoding="UTF-8")
    return bool(result.status.value == "Optimal")
