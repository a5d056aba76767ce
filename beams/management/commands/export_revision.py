from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from beams.management.support import QuickCommand, bad_input, job_numbered, write_file


class Command(QuickCommand):
    help = "Writes an issued revision's PDF, byte for byte as it was issued."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("number", metavar="NUMBER")
        parser.add_argument("out", metavar="OUT.pdf", type=Path)
        parser.add_argument("--revision", metavar="LABEL", dest="label", help="the latest, unless given")

    def handle(self, *args: Any, number: str, out: Path, label: str | None, **options: Any) -> None:
        job = job_numbered(number)
        revision = (job.revisions.all() if label is None else job.revisions.filter(label__iexact=label)).last()
        if revision is None:
            labels = ", ".join(job.revisions.values_list("label", flat=True))
            raise bad_input(f"Job {job} has " + (f"no Rev. {label}. It has: {labels}" if labels else "no revisions."))
        if not revision.pdf_is_intact:
            raise CommandError(f"The stored PDF of {revision} does not match its hash. Take it from a backup.")
        write_file(Path(out), bytes(revision.pdf))
        if revision.is_withdrawn:
            self.stderr.write(f"{revision}: {revision.withdrawal}")
        self.stdout.write(f"Wrote job {job}, {revision} to {out}. SHA-256: {revision.pdf_sha256}")
