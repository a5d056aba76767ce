"""Walks every URL that the resolver knows, so that a new view is guarded or fails here."""

import re
from dataclasses import dataclass
from urllib.parse import urlsplit

import pytest
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve, reverse
from django.urls.resolvers import RoutePattern

OPEN_TO_STRANGERS = {"login", "logout", "first_start", "health", "favicon"}
FOR_ISSUERS = {"revision_issue", "revision_withdraw"}
ADMIN_AREAS = ("/admin/", "/firm/")
SIGNING_OUT = {"logout", "admin:logout"}
SAMPLES = {"int": "1", "str": "1", "slug": "1", "path": "1", "uuid": "00000000-0000-4000-8000-000000000001"}


@dataclass
class Url:
    path: str
    name: str
    view: object

    @property
    def for_admins(self):
        return self.path.startswith(ADMIN_AREAS)


def sample(pattern):
    if isinstance(pattern, RoutePattern):
        return re.sub(r"<(?:(\w+):)?\w+>", lambda match: SAMPLES[match[1] or "str"], str(pattern))
    # The admin's regular expressions: a choice of words, or anything at all.
    filled = re.sub(r"\(\?P<\w+>(\w*)[^)]*\)", lambda match: match[1] or "1", str(pattern))
    return filled.removeprefix("^").removesuffix("$")


def discover(patterns=None, prefix="/", namespace=""):
    for entry in get_resolver().url_patterns if patterns is None else patterns:
        path = prefix + sample(entry.pattern)
        if isinstance(entry, URLResolver):
            inner = f"{namespace}{entry.namespace}:" if entry.namespace else namespace
            yield from discover(entry.url_patterns, path, inner)
        else:
            yield Url(path, f"{namespace}{entry.name}", entry.callback)


def walk(client, wanted):
    for url in filter(wanted, discover()):
        for method in (client.get, client.post):
            response = method(url.path)
            if response.streaming:
                b"".join(response.streaming_content)
            yield url, response


def asks_to_sign_in(response):
    if response.status_code == 302:
        return urlsplit(response.url).path == reverse("login")
    return response.status_code == 401 and b'name="password"' in response.content


def test_each_sample_reaches_its_own_view():
    urls = list(discover())
    assert {url.name for url in urls} >= OPEN_TO_STRANGERS | {"staff_edit", "admin:index"}
    assert [url.path for url in urls if resolve(url.path).func is not url.view] == []


def test_strangers_reach_only_what_is_listed(db):
    assert {url.name for url in discover() if not getattr(url.view, "login_required", True)} == OPEN_TO_STRANGERS
    walked = walk(Client(), lambda url: url.name not in OPEN_TO_STRANGERS)
    assert [url.path for url, response in walked if not asks_to_sign_in(response)] == []


@pytest.mark.parametrize("role", ["staff", "engineer"])
def test_admin_areas_are_closed_to_others(request, client_for, role):
    walked = walk(client_for(request.getfixturevalue(role)), lambda url: url.for_admins)
    assert [url.path for url, response in walked if response.status_code != 403] == []


def test_staff_cannot_issue(staff, client_for):
    answers = {}
    for url, response in walk(client_for(staff), lambda url: url.name in FOR_ISSUERS):
        answers.setdefault(url.path, set()).add(response.status_code)
    assert {path: codes for path, codes in answers.items() if codes - {405} != {403}} == {}


@pytest.mark.parametrize("role", ["staff", "engineer", "admin"])
def test_each_role_reaches_what_is_theirs(request, client_for, profile, role):
    def is_theirs(url):
        if url.name in SIGNING_OUT:
            return False
        return role == "admin" if url.for_admins else role != "staff" or url.name not in FOR_ISSUERS

    turned_away = [
        url.path
        for url, response in walk(client_for(request.getfixturevalue(role)), is_theirs)
        if asks_to_sign_in(response)
        or response.status_code >= 500
        # Django's admin has its own reasons to refuse, such as rows that may not be deleted.
        or (response.status_code == 403 and not url.name.startswith("admin:"))
    ]
    assert turned_away == []
