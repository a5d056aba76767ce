"""The history of a job or of one beam, and restoring a beam from it or from a revision."""

from collections.abc import Mapping
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from beams.jobs import history
from beams.jobs.editing import NotAllowed, editing
from beams.models import Job
from beams.nds.problems import Refused
from beams.revisions.changes import input_changes

from .support import find_job, tell_moved_verdicts, user_of

EVENTS_PER_PAGE = 50


@never_cache
@require_safe
def show_history(request: HttpRequest, job_id: int, uid: UUID | None = None) -> HttpResponse:
    job = find_job(job_id)
    page = Paginator(history.beam_history(job, uid), EVENTS_PER_PAGE).get_page(request.GET.get("page"))
    rows = list(page)
    if uid and not rows:
        raise Http404
    context = {
        "job": job,
        "name": rows[0].name if uid else "",
        "page": page,
        "numbers": list(page.paginator.get_elided_page_range(page.number)),
        "events": history.beam_events(job, rows),
        "job_events": [] if uid else history.job_events(job),
        "current": set(job.beams.values_list("uid", "version")),
    }
    return render(request, "beams/history.html", context)


@require_http_methods(["GET", "POST"])
def restore_from_history(request: HttpRequest, job_id: int, history_id: int) -> HttpResponse:
    job = find_job(job_id)
    row = get_object_or_404(history.beam_history(job), history_id=history_id)
    written = history.beam_history(job, row.uid).filter(version=row.version).last()  # A deletion writes nothing new
    then = job.history.filter(history_date__lte=written.history_date).first()
    source = f"its version of {timezone.localtime(written.history_date):%Y-%m-%d %H:%M}"
    return _restore(request, job, row.uid, row.inputs, source, (then or job).building_code)


@require_http_methods(["GET", "POST"])
def restore_from_revision(request: HttpRequest, job_id: int, sequence: int, uid: UUID) -> HttpResponse:
    job = find_job(job_id)
    revision = get_object_or_404(job.revisions.without_files(), sequence=sequence)
    for beam in revision.content["beams"]:
        if beam["uid"] == str(uid):
            return _restore(request, job, uid, beam["inputs"], str(revision), revision.content["job"]["building_code"])
    raise Http404


def _restore(
    request: HttpRequest, job: Job, uid: UUID, inputs: Mapping[str, Any], source: str, building_code: str
) -> HttpResponse:
    problem = ""
    if request.method == "POST":
        try:
            with editing(job.pk, user_of(request)) as editor:
                version = job.beams.filter(uid=uid).values_list("version", flat=True).first()
                if request.POST.get("version", "") != str(version or ""):
                    raise NotAllowed("The beam changed while this page was open. The list below is up to date.")
                restored = history.restore_beam(editor, uid, inputs, f"Restored from {source}")
        except (Refused, NotAllowed) as refusal:
            problem = str(refusal)
        else:
            messages.success(request, f"Restored “{restored.name}” from {source}.")
            tell_moved_verdicts(request, editor.moved)
            return redirect(restored)
    present = job.beams.filter(uid=uid).first()
    context = {
        "job": job,
        "name": inputs["name"],
        "source": source,
        "present": present,
        "changes": input_changes(present.inputs, inputs) if present else [],
        "problem": problem,
        "snow_code": building_code if history.snow_basis_differs(job, building_code, inputs) else "",
    }
    return render(request, "beams/restore.html", context)
