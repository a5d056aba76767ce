"""Only presets are edited in the admin. Jobs and revisions are kept out of it, so that it cannot alter them."""

from django.contrib import admin

from beams.models import Preset
from beams.models.preset import ALWAYS_SET, SET_IF_GIVEN


@admin.register(Preset)
class PresetAdmin(admin.ModelAdmin):
    list_display = ("name", "live_limit", "total_limit", "unbraced_top_ft", "wet", "incised", "repetitive")
    fieldsets = (
        (
            None,
            {"fields": ("name", "position"), "description": "Changing a preset changes no existing beam."},
        ),
        ("Always filled in", {"fields": ("live_limit", "total_limit", *ALWAYS_SET)}),
        ("Filled in only if given here", {"fields": SET_IF_GIVEN}),
    )
