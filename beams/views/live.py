"""What the beam form shows as it changes: results and sizes. Nothing here stores anything."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from beams.forms.beam import BeamEntry, filling, member_initial
from beams.forms.job import SizingForm
from beams.jobs.editing import try_beam
from beams.jobs.results import verdict_of
from beams.models import Job, StoredBeam
from beams.nds.problems import Refused
from beams.nds.sizing import size_beam
from beams.report.diagrams import diagrams
from beams.report.summary import check_lines, headline, no_size_passes
from beams.tables import current_catalogue

from .support import find_job

SCREEN = {"dpi": 144, "width_pt": 340, "plot_pt": 40}


def live_context(entry: BeamEntry, job: Job, stored: StoredBeam | None, pictures: bool = True) -> dict[str, Any]:
    beam = entry.beam(job.code)
    trial = try_beam(job, beam, stored) if beam else None
    if trial is None or isinstance(result := trial.outcome, Refused):
        if trial and isinstance(trial.outcome, Refused):
            entry.show(trial.outcome)
        return {"errors": entry.errors()}
    context = {"result": result, "headline": headline(result), "checks": check_lines(result)}
    if pictures:
        context["pictures"] = diagrams(result, **SCREEN)
        context["carriers"] = [
            (carrier, getattr(outcome, "ratio", None), verdict_of(outcome))
            for carrier, index in trial.carriers
            for outcome in [trial.chain.outcome(index)]
        ]
    return context


def sizing_context(live: dict[str, Any], form: SizingForm) -> dict[str, Any]:
    if "result" not in live:
        return {"sizing_message": "Sizing starts from a complete beam, of any size. The results list what is missing."}
    if not form.is_valid():
        return {"sizing_message": " ".join(f"{form[name].label}: {errors[0]}" for name, errors in form.errors.items())}
    search = form.search()
    sizing = size_beam(live["result"], current_catalogue(), search)
    if not sizing.passing:
        return {"sizing_message": no_size_passes(sizing)}
    return {
        "suggestions": [(one, filling(member_initial(one.beam.member.to_json()))) for one in sizing.passing],
        "considered": sizing.considered,
        "drops_typed_values": bool(live["result"].beam.member.values) and search.scope != "size",
    }


def _posted(request: HttpRequest, job_id: int, uid: UUID | None, pictures: bool) -> dict[str, Any]:
    job = find_job(job_id)
    stored = job.beams.filter(uid=uid).first() if uid else None
    return live_context(BeamEntry(request.POST, ()), job, stored, pictures)


@require_POST
def check_live(request: HttpRequest, job_id: int, uid: UUID | None = None) -> HttpResponse:
    return render(request, "beams/live.html", _posted(request, job_id, uid, pictures=True))


@require_POST
def find_sizes(request: HttpRequest, job_id: int, uid: UUID | None = None) -> HttpResponse:
    context = sizing_context(_posted(request, job_id, uid, pictures=False), SizingForm(request.POST))
    return render(request, "beams/sizes.html", context)
