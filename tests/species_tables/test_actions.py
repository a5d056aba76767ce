import pytest

from species_tables.models import SawnRow
from tests.species_tables.support import add_species, fir, propose, review_action, save, submit, url

pytestmark = pytest.mark.usefixtures("tables")


def test_a_check_shows_the_values_and_ends_when_one_changes(admin_client):
    review = review_action(admin_client, "check", fir())
    assert "1,600,000" in review.text
    save(admin_client, review)
    assert fir().checked
    for Fb in ("850", "900"):
        save(admin_client, propose(admin_client, fir(), Fb=Fb))
        assert not fir().checked


def test_a_check_does_not_cover_values_changed_since_the_preview(admin_client):
    review = review_action(admin_client, "check", fir())
    save(admin_client, propose(admin_client, fir(), Fb="850"))
    assert "Nothing was saved" in submit(admin_client, review, reason="Book").text
    assert not fir().checked


def test_reset_shows_its_impact_and_brings_back_the_shipped_values(admin_client, beams):
    save(admin_client, propose(admin_client, fir(), Fb="850"))
    review = review_action(admin_client, "reset", fir())
    assert "NG → OK" in review.text
    save(admin_client, review)
    assert (fir().Fb, fir().edited) == (900, False)


def test_a_retired_row_can_be_replaced_but_then_not_restored(admin_client, beams):
    row = fir()
    review = review_action(admin_client, "retire", row)
    assert "Busy header" in review.text
    save(admin_client, review)
    save(admin_client, submit(admin_client, admin_client.get(url("add"), {"copy": row.pk}), Fb="850"))
    assert "overlaps" in review_action(admin_client, "restore", row).text


def test_a_row_in_use_is_retired_not_deleted(admin_client, beams):
    row = add_species(admin_client)
    page = admin_client.get(url("delete", row.pk))
    assert "is in use" in page.text
    assert "Retire instead" in page.text
    admin_client.post(url("delete", row.pk), {"token": page.context["plan"].token, "reason": "Forced"})
    assert SawnRow.objects.filter(pk=row.pk).exists()


def test_a_shipped_row_is_not_deleted(admin_client):
    assert "came with Spanbook" in admin_client.get(url("delete", fir().pk)).text


def test_an_unused_row_is_deleted_and_its_history_kept(admin_client):
    row = add_species(admin_client)
    save(admin_client, review_action(admin_client, "delete", row))
    assert not SawnRow.objects.filter(pk=row.pk).exists()
    assert [entry.verb for entry in admin_client.get(url("log")).context["entries"]] == ["Deleted", "Added"]


def test_rows_ticked_in_the_list_are_reviewed_together(admin_client):
    ids = list(SawnRow.objects.filter(species="Aspen").values_list("pk", flat=True))
    listing = url("changelist") + "?species=Aspen"
    review = admin_client.post(listing, {"action": "check", "index": 0, "_selected_action": ids}, follow=True)
    assert save(admin_client, review).url == listing
    assert [row.pk for row in SawnRow.objects.order_by("pk") if row.checked] == sorted(ids)
