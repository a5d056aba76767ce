"""A random token that the database itself replaces whenever a row changes.

Triggers see what signals miss: bulk updates, a restore, and plain SQL. The token's table is no model,
so that a backup neither saves nor restores it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import connection, connections, transaction

from species_tables.models import KINDS

TABLE = "species_tables_version"


def version() -> str:
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT token FROM {TABLE}")
        return str(cursor.fetchone()[0])


@contextmanager
def locked_tables() -> Iterator[None]:
    """A transaction in which no other process can change any row."""
    with transaction.atomic():
        with connection.cursor() as cursor:
            cursor.execute(f"UPDATE {TABLE} SET token = token")
        yield


def install_triggers(using: str, **kwargs: Any) -> None:
    """Runs after every migration, since SQLite drops a table's triggers when it alters the table."""
    database = connections[using]
    tables = [model._meta.db_table for model in KINDS.values()]
    if not {TABLE, *tables} <= set(database.introspection.table_names()):
        return
    statements = _sqlite_triggers(tables) if database.vendor == "sqlite" else _postgresql_triggers(tables)
    with transaction.atomic(using), database.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


def _sqlite_triggers(tables: list[str]) -> Iterator[str]:
    renew = f"UPDATE {TABLE} SET token = lower(hex(randomblob(16)))"
    yield f"{renew} WHERE token = ''"
    for table in tables:
        for event in ("insert", "update", "delete"):
            yield f"CREATE TRIGGER IF NOT EXISTS {table}_{event} AFTER {event} ON {table} BEGIN {renew}; END"


def _postgresql_triggers(tables: list[str]) -> Iterator[str]:
    renew = f"UPDATE {TABLE} SET token = gen_random_uuid()"
    yield f"{renew} WHERE token = ''"
    yield (
        f"CREATE OR REPLACE FUNCTION {TABLE}_renew() RETURNS trigger LANGUAGE plpgsql "
        f"AS 'BEGIN {renew}; RETURN NULL; END'"
    )
    for table in tables:
        yield (
            f"CREATE OR REPLACE TRIGGER renew_version BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE "
            f"ON {table} FOR EACH STATEMENT EXECUTE FUNCTION {TABLE}_renew()"
        )
