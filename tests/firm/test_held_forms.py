"""A form that is sent after the sign-in has expired."""

from html.parser import HTMLParser

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from firm.models import Profile
from tests.conftest import PASSWORD

OURS = {"Origin": "http://testserver"}
TYPED = {
    "name": 'O\'Neil & "Sons" <b>',
    "address": "One\r\nTwo",
    "time_zone": "UTC",
    "revision_labels": "letters",
}


class MainForm(HTMLParser):
    """The hidden fields of the page's last form, as a browser would send them."""

    def __init__(self, response):
        super().__init__()
        self.client = response.client
        self.feed(response.text)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag == "form":
            self.action, self.fields = attributes.get("action"), {}
        elif tag == "input" and attributes["type"] == "hidden":
            self.fields.setdefault(attributes["name"], []).append(attributes["value"])

    def submit(self, **typed):
        return self.client.post(self.action, self.fields | typed, headers=OURS)


@pytest.fixture
def browser(admin):
    return Client(enforce_csrf_checks=True)


def send(client, data, headers=OURS, path="/firm/profile/"):
    return client.post(path, {"csrfmiddlewaretoken": "x" * 64} | data, headers=headers)


def sign_in(page, password=PASSWORD):
    return MainForm(page).submit(username="admin", password=password)


@pytest.mark.parametrize("token_is_good", [True, False])
def test_it_is_saved_after_signing_in_and_one_click(browser, token_is_good):
    browser.get(reverse("login"))
    token = {"csrfmiddlewaretoken": browser.cookies["csrftoken"].value} if token_is_good else {}
    page = send(browser, TYPED | token)
    assert page.status_code == 401
    assert "not saved yet" in page.text

    page = sign_in(sign_in(page, "a slip of the finger"))
    assert not Profile.objects.exists()
    assert MainForm(page).submit().status_code == 302
    assert (Profile.current().name, Profile.current().address) == (TYPED["name"], "One\nTwo")


def test_a_token_from_before_signing_in_again_costs_one_click(browser, admin):
    browser.force_login(admin)
    page = send(browser, TYPED)
    assert page.status_code == 403
    assert not Profile.objects.exists()
    MainForm(page).submit()
    assert Profile.current().name == TYPED["name"]


def test_it_outlasts_the_sign_in_page_going_stale_too(browser):
    waiting = send(browser, TYPED)
    sign_in(browser.get(reverse("login")))  # In another tab
    MainForm(sign_in(waiting)).submit()
    assert Profile.current().name == TYPED["name"]


def test_it_outlasts_a_lockout(browser):
    page = send(browser, TYPED)
    held = MainForm(page).fields["held"]
    for _ in range(5):
        page = sign_in(page, "wrong")
    assert page.status_code == 429
    assert MainForm(page).fields["held"][0].split(":")[0] == held[0].split(":")[0]  # All but the time


def test_a_long_form_is_kept_whole_and_nothing_is_stored(browser):
    typed = {f"loads-{n}-w": [f"{n}'-6\""] for n in range(2500)} | {"choice": ["a", "b"], "empty": [""]}
    with CaptureQueriesContext(connection) as queries:
        page = send(browser, typed, path="/password/?from=here")
    assert all(query["sql"].startswith("SELECT") for query in queries)
    form = MainForm(sign_in(page))
    del form.fields["csrfmiddlewaretoken"]
    assert (form.action, form.fields) == ("/password/?from=here", typed)


def test_passwords_and_files_are_not_kept_and_the_page_says_so(browser):
    page = sign_in(send(browser, {"new_password1": "s3cret", "logo": SimpleUploadedFile("mark.png", b"x")}))
    assert "s3cret" not in page.text
    assert "Passwords are not kept" in page.text
    assert "choose mark.png again" in page.text


@pytest.mark.parametrize("signed_in", [True, False])
@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"Origin": "null"},
        {"Origin": "http://testserver:8001"},
        {"Origin": "http://example.com", "Referer": "http://testserver/"},
        {"Referer": "http://testserver.example.com/"},
        {"Referer": "http://["},
    ],
)
def test_another_sites_form_is_never_offered(browser, admin, headers, signed_in):
    if signed_in:
        browser.force_login(admin)
    page = send(browser, {"name": "Planted"}, headers)
    assert page.status_code == 403
    assert "That form was not accepted" in page.text
    assert "Planted" not in page.text and 'name="held"' not in page.text


def test_the_page_after_signing_in_knows_the_firm(browser, profile):
    assert profile.name in sign_in(send(browser, TYPED)).text


def test_a_changed_parcel_is_dropped(browser):
    form = MainForm(send(browser, TYPED))
    assert form.submit(username="admin", password=PASSWORD, held="x" + form.fields["held"][0]).url == "/"


def test_htmx_gets_a_401_and_no_page(browser):
    headers = OURS | {"HX-Request": "true"}
    for response in (browser.get("/password/", headers=headers), send(browser, TYPED, headers)):
        assert (response.status_code, response.content) == (401, b"")
