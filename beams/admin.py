"""Only presets are edited in the admin. Jobs and revisions are kept out of it, so that it cannot alter them."""

from django.contrib import admin

from beams.models import Preset


@admin.register(Preset)
class PresetAdmin(admin.ModelAdmin):
    list_display = ("name", "live_limit", "total_limit", "unbraced_top_ft", "wet", "incised", "repetitive")
    fieldsets = (
        (
            None,
            {"fields": ("name", "position"), "description": "Changing a preset changes no existing beam."},
        ),
        ("Deflection", {"fields": ("live_limit", "total_limit", "creep_factor")}),
        ("Lateral support", {"fields": ("unbraced_top_ft", "unbraced_bottom_ft")}),
        (
            "Factors",
            {"fields": ("load_duration", "snow_duration", "wet", "incised", "repetitive", "shear_reduction")},
        ),
    )
