"""Tells an installation that has had only `setup` from one that holds anything of the firm's."""

import hashlib

from django.db.models import QuerySet

from firm.backup import schema
from firm.backup.rows import read_rows
from firm.models import Baseline

MADE_BY_MIGRATE = {"contenttypes.contenttype", "auth.permission"}


def is_empty() -> bool:
    migrations = schema.applied_migrations()
    rows: dict[str, QuerySet] = {schema.label(table): QuerySet(table) for table in schema.tables_after(migrations)}
    if "auth.user" in rows and rows["auth.user"].exists():  # Spares a working firm the digest
        return False
    recorded = rows["firm.baseline"].values_list("sha256", flat=True) if "firm.baseline" in rows else []
    return _digest(migrations) in (*recorded, hashlib.sha256().hexdigest())


def record_as_empty() -> None:
    Baseline.objects.update_or_create(defaults={"sha256": _digest(schema.applied_migrations())})


def _digest(migrations: list[schema.Migration]) -> str:
    digest = hashlib.sha256()
    for table in schema.kept_tables(migrations):
        if schema.label(table) not in MADE_BY_MIGRATE:
            for line in read_rows(table, lambda content: hashlib.sha256(content).hexdigest()):
                digest.update(schema.label(table).encode() + line)
    return digest.hexdigest()
