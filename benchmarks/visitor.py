"""A server on this computer's loopback address, and people who use it over HTTP."""

import re
import subprocess
import sys
import urllib.request
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode

from django.contrib.auth.models import User
from django.test import Client
from lxml import html

MANAGE = Path(__file__).parent.parent / "manage.py"
TIMEOUT_S = 60


@contextmanager
def serving() -> Iterator[str]:
    command = [sys.executable, str(MANAGE), "serve", "--host=127.0.0.1", "--port=0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield next(found[1] for line in server.stdout or () if (found := re.search(r"serving at (\S+)/ ", line)))
        finally:
            server.terminate()


class Visitor:
    """Raises on any answer but success."""

    def __init__(self, site: str, username: str):
        client = Client()
        client.force_login(User.objects.get_or_create(username=username)[0])
        self._site, self._token = site, "t" * 32
        self._opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), _NoRedirects)
        self._opener.addheaders = [
            ("Cookie", f"sessionid={client.cookies['sessionid'].value}; csrftoken={self._token}")
        ]

    def ask(self, path: str, values: Mapping[str, str] | None = None) -> tuple[int, bytes]:
        data = None if values is None else urlencode({**values, "csrfmiddlewaretoken": self._token}).encode()
        with self._opener.open(self._site + path, data, TIMEOUT_S) as response:
            return response.status, response.read()

    def form(self, path: str) -> dict[str, str]:
        page = html.fromstring(self.ask(path)[1].decode())
        for template in page.xpath("//template"):
            template.drop_tree()
        return {name: value or "" for name, value in page.get_element_by_id("beam-form").form_values()}


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    def http_error_302(self, request: object, response: object, *rest: object) -> object:
        return response
