from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from firm.backup.read import looks_like_backup
from firm.backup.write import dated_name, save_backup


class Command(BaseCommand):
    help = "Writes all of the firm's data to one file. Safe while the site is in use."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("out", metavar="OUT", type=Path, help="a file, or a folder to put a dated file in")

    def handle(self, *args: Any, out: Path, **options: Any) -> None:
        if out.is_dir():
            out /= dated_name()
        if out.exists() and not _may_replace(out):
            raise CommandError(f"{out} exists and is not a Spanbook backup. Choose another name.")
        save_backup(out)
        self.stdout.write(f"Saved and checked {out} ({out.stat().st_size / 2**20:,.1f} MB).")


def _may_replace(path: Path) -> bool:
    return path.is_file() and (path.stat().st_size == 0 or looks_like_backup(path))
