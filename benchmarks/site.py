"""Pages through a real server, with ten years' worth of jobs in the database."""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from functools import partial

from django.contrib.auth.models import User
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from beams.files.importing import import_job
from beams.files.reading import read_json
from beams.models import Job, StoredBeam
from species_tables.models import SawnRow

from .support import Row, job, median_ms, p95, times_ms
from .visitor import Visitor, serving

JOBS, BEAMS_EACH = 5000, 10
USERS, ROUNDS = 20, 10


def fill_database() -> Job:
    """One job is checked; the rest are copies of it, results and all."""
    first = import_job(read_json(job("First", BEAMS_EACH)), None)
    jobs, beams, originals = [], [], list(first.beams.all())
    for index in range(JOBS - 1):
        jobs.append(one := copy(first))
        one.pk, one.number, one.customer = None, f"{2016 + index // 500}-{index:04}", f"Customer {index % 700}"
        one.search_text = f"{one.number} {one.customer}".casefold()
    for one in Job.objects.bulk_create(jobs, 500):
        for beam in map(copy, originals):
            beam.pk, beam.job = None, one
            beams.append(beam)
    StoredBeam.objects.bulk_create(beams, 500)
    return first


def queries(path: str) -> int:
    client = Client(SERVER_NAME="localhost")
    client.force_login(User.objects.get_or_create(username="counter")[0])
    with CaptureQueriesContext(connection) as made:
        client.get(path)
    return len(made)


def live(visitor: Visitor, beam: StoredBeam) -> float:
    path = f"{beam.get_absolute_url()}edit/"
    values, loads = visitor.form(path), iter(range(100, 999))

    def keystroke() -> None:
        assert b"data:image/png" in visitor.ask(f"{path}live/", {**values, "live_plf": str(next(loads))})[1]

    keystroke()
    return p95(times_ms(keystroke, 100))


def work(visitor: Visitor, number: int, own: str, shared: str) -> tuple[list[float], int]:
    """Each round saves a beam of one's own, adds a line to a beam that all edit, and looks around."""
    waits, conflicts = [], 0

    def ask(path: str, values: dict[str, str] | None = None) -> tuple[int, bytes]:
        start = time.perf_counter()
        answer = visitor.ask(path, values)
        waits.append(1000 * (time.perf_counter() - start))
        return answer

    for turn in range(ROUNDS):
        ask("/?q=customer")
        values = {**visitor.form(own), "live_plf": str(201 + turn)}
        ask(f"{own}live/", values)
        assert ask(own, values)[0] == 302
        values = visitor.form(shared)
        status, page = ask(shared, {**values, "notes": f"{values['notes']} {number}.{turn}"})
        assert status == 302 or b"changed this beam" in page
        conflicts += status != 302
    return waits, conflicts


def load_run(site: str) -> Row:
    beams = list(import_job(read_json(job("Shared", USERS + 1)), None).beams.all())
    shared, *own = (f"{beam.get_absolute_url()}edit/" for beam in beams)
    visitors = [Visitor(site, f"user{number}") for number in range(USERS)]
    start = time.perf_counter()
    with ThreadPoolExecutor(USERS) as pool:
        done = list(pool.map(partial(work, shared=shared), visitors, range(USERS), own))
    seconds, conflicts = time.perf_counter() - start, sum(conflicts for _, conflicts in done)
    contested, *others = StoredBeam.objects.filter(pk__in=[beam.pk for beam in beams])
    lost = sum(ROUNDS + 1 - beam.version for beam in others)
    lost += USERS * ROUNDS - conflicts - len(contested.inputs["notes"].split())
    slow_s = p95([wait for waits, _ in done for wait in waits]) / 1000
    measured = (
        f"{USERS * ROUNDS * 6:,} requests in {seconds:.0f} s, 95% within {slow_s:.1f} s;"
        f" no error; {2 * USERS * ROUNDS - conflicts} saves, {lost} lost; {conflicts} conflicts reported"
    )
    return f"{USERS} users at once, without pause", measured, "No error, no lost write"


def run() -> Iterator[Row]:
    first = fill_database()
    with serving() as site:
        visitor = Visitor(site, "visitor")
        continuous, simple = (live(visitor, beam) for beam in first.beams.all()[:2])
        measured = f"{simple:.0f} ms for a simple span, {continuous:.0f} ms for three"
        yield "Live result with diagrams, 95th percentile", measured, "About 150 ms"
        pages = {"Job list": "/", "Search": "/?q=customer+42", "A job's page": first.get_absolute_url()}
        for name, path in pages.items():
            measured = f"{median_ms(partial(visitor.ask, path), 30):.0f} ms, {queries(path)} queries"
            yield f"{name}, among {JOBS:,} jobs and {JOBS * BEAMS_EACH:,} beams", measured, "About 100 ms"
        SawnRow.objects.filter(species="Douglas Fir-Larch", grade="No.2").update(Fv=179)
        yield "Job list, the first time after a table edit", f"{times_ms(partial(visitor.ask, '/'), 1)[0]:.0f} ms", "–"
        yield load_run(site)
