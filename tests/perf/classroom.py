"""How fast the dashboard answers a whole class, compared with one visitor alone.

The visitors are simulated on this computer. An argument such as dials:60x600 means 60 visitors who
turn a dial, for 600 seconds; lessons:100x600 means 100 who follow the lessons.
"""

import asyncio
import os
import random
import sys
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from itertools import count, cycle
from urllib.parse import urlencode

import numpy as np
import psutil
from streamlit.proto.WidgetStates_pb2 import WidgetState

from dnaviz.lessons.lesson import read_lessons
from tests.browser.server import DNAVIZ, serving
from tests.perf.streamlit_client import visiting

PAUSE_SECONDS = 10
LONE_PAUSE_SECONDS = 1.5
PAGES = [
    ("optimize", {}),
    ("optimize", {"problem": "bird", "rival": "pso"}),
    ("optimize", {"problem": "ackley", "algorithm": "cloud-pso"}),
    ("lessons", {"lesson": "clouds-that-search", "at": "4", "lang": "zh"}),
]
"""Pages with a Center slider."""
STEPS = [
    {"lesson": lesson.id, "at": str(number)}
    for lesson in read_lessons()[0].values()
    for number in range(1, len(lesson.steps) + 1)
]
STUDY = {"runs": "130", "evaluations": "100000"}


@dataclass
class Change:
    """Times are in seconds."""

    until_it_plays: float
    stalled: float
    kilobytes: float


async def turning_a_dial(client, number):
    """Every value is new, so no two runs are the same."""
    for turn in count():
        value = {"data": [(0.37 * number + 0.113 * turn) % 0.98 + 0.01 + 1e-6 * number]}
        yield [WidgetState(id=client.widgets["ex"], double_array_value=value)]


async def following_the_lessons(client, _number):
    """The class goes through the steps together, each visitor at their own pace."""
    for step in cycle(STEPS):
        client.query = urlencode(step)
        yield []


SCENARIOS = {
    "dials": (turning_a_dial, PAGES),
    "lessons": (following_the_lessons, [("lessons", {})]),
}


async def student(server, scenario, number, seconds, pause=PAUSE_SECONDS):
    """A visitor who makes a change at random times, `pause` seconds apart on average."""
    (act, pages), rng, changes = SCENARIOS[scenario], random.Random(number), []
    await asyncio.sleep(rng.uniform(0, pause))
    async with visiting(server, *pages[number % len(pages)]) as client:
        await client.open()
        due, end = time.monotonic() + pause * rng.uniform(0.5, 1.5), time.monotonic() + seconds
        actions = act(client, number)
        while due < end:
            await client.page_ends()
            await asyncio.sleep(due - time.monotonic())
            due += pause * rng.uniform(0.5, 1.5)
            start, received = time.monotonic(), client.received
            plays = await client.open(*await anext(actions))
            answered = time.monotonic() - start
            if scenario == "dials" and not plays:
                client.errors.append("the run did not change")
            stalled = await client.play(due - time.monotonic()) if plays else 0
            changes.append(Change(answered, stalled, (client.received - received) / 1000))
    return changes, client.errors


async def study_visitor(server, seconds):
    """A visitor who keeps a long study running. If it ends, they start one with other seeds."""
    end, finished = time.monotonic() + seconds, 0
    async with visiting(server, "compare", STUDY) as client:
        while time.monotonic() < end:
            client.query = urlencode(STUDY | {"seed": 1000 * finished})
            await client.open()
            await client.page_ends()
            await client.rerun(WidgetState(id=client.widgets["start"], trigger_value=True))
            await client.timer_starts()
            while (timer := client.timer) and time.monotonic() < end:
                await client.rerun(fragment=timer.fragment_id)
                await asyncio.sleep(timer.interval)
            finished += not timer
    print(f"  {finished} studies ended; the last progress shown: {client.progress}")
    return [], client.errors


async def memory(server, seconds):
    """The median memory of the server and all its workers in MB, for each fifth of the time."""
    process, samples = psutil.Process(server.pid), []
    for _sample in range(seconds // 2):
        await asyncio.sleep(2)
        with suppress(psutil.NoSuchProcess):
            samples.append(sum(one.memory_info().rss for one in [process, *process.children()]))
    return [round(np.median(part) / 1e6) for part in np.array_split(samples, 5)]


async def core_speed(seconds):
    """A fixed loop's CPU time in ms, for each fifth. A virtual machine's speed can vary."""
    samples = []
    for _sample in range(seconds):
        await asyncio.sleep(1)
        start = time.thread_time()
        sum(number * number for number in range(20_000))
        samples.append(time.thread_time() - start)
    return [round(1000 * float(np.mean(part)), 1) for part in np.array_split(samples, 5)]


async def warm_up(server):
    await asyncio.gather(*(student(server, "dials", n, 3, 1) for n in range(len(PAGES))))


async def alone(server, scenario):
    await warm_up(server)
    if scenario == "lessons":
        seconds = len(STEPS) * LONE_PAUSE_SECONDS
        return [await student(server, scenario, 0, seconds, LONE_PAUSE_SECONDS)]
    return [await student(server, scenario, n, 15, LONE_PAUSE_SECONDS) for n in range(len(PAGES))]


async def together(server, scenario, size, seconds):
    await warm_up(server)
    process = psutil.Process(server.pid)
    process.cpu_percent()
    psutil.cpu_times_percent()
    print(f"{scenario}: {size} visitors and a study, {seconds} s")
    megabytes, loop, *visits = await asyncio.gather(
        memory(server, seconds),
        core_speed(seconds),
        study_visitor(server, seconds),
        *(student(server, scenario, number, seconds) for number in range(size)),
    )
    errors = Counter(error for _changes, errors in visits for error in errors)
    errors["in the server's log"] = server.log.read_text().count("Traceback")
    print(f"  {errors.total()} errors", *(+errors).items())
    print(f"  pages' process: {process.cpu_percent():.0f}% of a core; MB by fifths {megabytes}")
    stolen = getattr(psutil.cpu_times_percent(), "steal", 0)
    print(f"  ms for a fixed loop, by fifths {loop}; the host took {stolen:.0f}% of the cores")
    return visits


def report(lone_visits, visits):
    lone, crowd = ([one for all, _ in these for one in all] for these in (lone_visits, visits))
    one, many = (np.percentile([c.until_it_plays for c in cs], [50, 95]) for cs in (lone, crowd))
    stalls = [change.stalled for change in crowd if change.stalled]
    print(
        f"  until it plays, median and 95th percentile: {many[0]:.2f} and {many[1]:.2f} s; "
        f"alone {one[0]:.2f} and {one[1]:.2f} s; {many[1] / one[1]:.1f} x\n"
        f"  playing waited for frames after {len(stalls)} of {len(crowd)} changes, "
        f"at most {max(stalls, default=0):.1f} s\n"
        f"  a change brings {np.mean([change.kilobytes for change in lone]):.0f} kB on average",
        flush=True,
    )


def measure(scenario, size, seconds):
    """On two servers, so that the class finds none of the lone visitor's runs."""
    classroom = os.environ | {"DNAVIZ_CLASSROOM": "1"}
    with serving(DNAVIZ, env=classroom) as server:
        lone = asyncio.run(alone(server, scenario))
    with serving(DNAVIZ, env=classroom) as server:
        report(lone, asyncio.run(together(server, scenario, size, seconds)))


if __name__ == "__main__":
    for argument in sys.argv[1:] or ["dials:60x600", "lessons:100x600"]:
        scenario, _, numbers = argument.partition(":")
        measure(scenario, *map(int, numbers.split("x")))
