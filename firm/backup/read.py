"""Opens a backup, and checks all of it before anything is taken from it."""

import hashlib
import json
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

from firm.backup import FORMAT, MANIFEST, MANIFEST_CHECKSUM, BackupError
from firm.backup.schema import Migration, known_migrations

COUNTED = {"beams.job": "jobs", "beams.revision": "revisions", "auth.user": "people"}


@dataclass(frozen=True)
class Backup:
    archive: zipfile.ZipFile
    version: str
    created: str
    migrations: list[Migration]
    tables: dict[str, dict[str, Any]]

    @property
    def summary(self) -> str:
        """Enough for a person to notice that this is not the data they meant."""
        counts = (f"{noun}: {self.tables.get(label, {}).get('rows', 0):,}" for label, noun in COUNTED.items())
        return ", ".join(counts).capitalize() + "."

    @property
    def issued_pdfs(self) -> set[str]:
        return {name for name in self.archive.namelist() if name.endswith(".pdf")}

    def follows(self, earlier: "Backup") -> bool:
        """Whether this could be the same installation later on, where no id runs back and no issued PDF goes."""
        return self.issued_pdfs >= earlier.issued_pdfs and all(
            (entry["last_id"] or 0) >= (earlier.tables.get(label, {}).get("last_id") or 0)
            for label, entry in self.tables.items()
        )


def looks_like_backup(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return MANIFEST_CHECKSUM in archive.namelist()
    except (OSError, zipfile.BadZipFile):
        return False


@contextmanager
def open_backup(path: Path) -> Iterator[Backup]:
    try:
        file = path.open("rb")
    except OSError as error:
        raise BackupError(f"Cannot read {path}: {error.strerror}.") from error
    with file:
        try:
            backup = _checked(file, path.name)
        except BackupError:
            raise
        except Exception as error:  # A changed byte can raise almost anything in zipfile
            raise BackupError(f"{path.name} is damaged, or is not a Spanbook backup: {error}") from error
        yield backup


def _checked(file: BinaryIO, name: str) -> Backup:
    archive = zipfile.ZipFile(file)
    _check_member(archive, MANIFEST, archive.read(MANIFEST_CHECKSUM).decode())
    manifest = json.loads(archive.read(MANIFEST))
    if manifest["format"] > FORMAT:
        raise BackupError(f"{name} comes from a newer Spanbook ({manifest['version']}). Install that version.")
    migrations = known_migrations(((app, step) for app, step in manifest["migrations"]), name)
    for member, checksum in manifest["sha256"].items():
        _check_member(archive, member, checksum)
    return Backup(archive, manifest["version"], manifest["created"], migrations, manifest["tables"])


def _check_member(archive: zipfile.ZipFile, name: str, checksum: str) -> None:
    with archive.open(name) as member:
        if hashlib.file_digest(member, "sha256").hexdigest() != checksum:  # type: ignore[call-overload]
            raise ValueError(f"{name} does not match its checksum.")
