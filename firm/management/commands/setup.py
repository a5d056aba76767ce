from argparse import SUPPRESS, ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, call_command

from firm import first_start
from firm.database import schema_lock
from firm.models import Profile


class Command(BaseCommand):
    help = "Creates or upgrades the database and loads the shipped tables. Safe to repeat."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--demo", action="store_true", help="add the example job")
        parser.add_argument("--no-link", dest="link", action="store_false", help=SUPPRESS)

    def handle(self, *args: Any, demo: bool, link: bool, **options: Any) -> None:
        with schema_lock():
            call_command("migrate", interactive=False, verbosity=0)
            call_command("load_tables", stdout=self.stdout)
            if demo:
                Profile.objects.get_or_create(defaults={"name": "Example Engineering"})
                call_command("load_demo", stdout=self.stdout)
        if link and first_start.is_pending():
            self.stdout.write(first_start.invitation(settings.HTTPS_URL or "http://127.0.0.1:8000"))
