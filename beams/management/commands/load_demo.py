from pathlib import Path
from typing import Any

from beams.files.importing import import_job
from beams.files.reading import read_path
from beams.management.support import QuickCommand, reporting_refusals
from beams.models import Job

EXAMPLE = Path(__file__).parents[2] / "data" / "example_job.json"


class Command(QuickCommand):
    help = "Adds job EXAMPLE, unless it is there. `setup --demo` runs this."

    def handle(self, *args: Any, verbosity: int, **options: Any) -> None:
        if Job.objects.numbered("EXAMPLE").exists():
            return
        with reporting_refusals():
            import_job(read_path(EXAMPLE), None)
        if verbosity:
            self.stdout.write("Added job EXAMPLE.")
