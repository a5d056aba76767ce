from argparse import ArgumentParser
from typing import Any

from beams.files.exporting import current_job_file
from beams.management.support import QuickCommand, job_numbered


class Command(QuickCommand):
    help = "Prints a job as a job file."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("number", metavar="NUMBER")

    def handle(self, *args: Any, number: str, **options: Any) -> None:
        self.stdout.write(current_job_file(job_numbered(number)))
