from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand

from firm.backup.read import open_backup
from firm.backup.restore import restore


class Command(BaseCommand):
    help = "Fills an empty installation from a backup of this or any earlier version."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        choice = parser.add_mutually_exclusive_group()
        choice.add_argument("--overwrite", action="store_true", help="replace the data that is here, saving it first")
        choice.add_argument("--check", action="store_true", help="only check that the file is whole")

    def handle(self, *args: Any, file: Path, overwrite: bool, check: bool, **options: Any) -> None:
        with open_backup(file) as backup:
            self.stdout.write(f"{file.name} is whole. Spanbook {backup.version} made it at {backup.created}.")
            if check:
                return
            replaced = restore(backup, overwrite=overwrite)
        if replaced:
            self.stdout.write(f"The data that was here is saved in {replaced}")
        self.stdout.write("Restored. Start Spanbook, and sign in with a password from the time of the backup.")
