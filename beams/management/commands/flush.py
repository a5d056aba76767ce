from typing import Any

from django.core.management.commands import flush

from beams.management.support import bad_input
from beams.models import Revision


class Command(flush.Command):
    """Django's own, which would empty the database. Test runners call it from code, and still may."""

    def handle(self, *args: Any, **options: Any) -> None:
        if self._called_from_command_line and Revision.objects.exists():  # type: ignore[attr-defined]
            raise bad_input("This database holds issued revisions, so it cannot be flushed. Use a new data folder.")
        super().handle(*args, **options)
