"""The options that the firm usually takes for a kind of beam."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

from beams.nds.parsing import parse_options
from beams.nds.reading import Reader

OPTION_FIELDS = (
    *("unbraced_top_ft", "unbraced_bottom_ft", "load_duration", "snow_duration", "creep_factor"),
    *("wet", "incised", "repetitive", "shear_reduction"),
)
BRACING_HELP = "In feet. 0 is braced throughout; blank is braced at the supports only."


class Preset(models.Model):
    name = models.CharField(max_length=40, unique=True)
    position = models.PositiveSmallIntegerField(default=100, help_text="Lower numbers come first on the form.")
    live_limit = models.PositiveIntegerField("live deflection limit, L/", default=360)
    total_limit = models.PositiveIntegerField("total deflection limit, L/", default=240)
    unbraced_top_ft = models.FloatField("unbraced length, top", null=True, blank=True, help_text=BRACING_HELP)
    unbraced_bottom_ft = models.FloatField("unbraced length, bottom", null=True, blank=True, help_text=BRACING_HELP)
    load_duration = models.FloatField("duration factor, live load", default=1.0)
    snow_duration = models.FloatField("duration factor, snow", default=1.15)
    creep_factor = models.FloatField(default=1.0)
    wet = models.BooleanField("wet service", default=False)
    incised = models.BooleanField(default=False)
    repetitive = models.BooleanField("repetitive member", default=False)
    shear_reduction = models.BooleanField("reduce shear near supports", default=True)

    class Meta:
        ordering = ["position", "name"]

    def __str__(self) -> str:
        return self.name

    @property
    def options(self) -> dict[str, Any]:
        limits = [self.live_limit, self.total_limit]
        return {"deflection_limits": limits, **{name: getattr(self, name) for name in OPTION_FIELDS}}

    def clean(self) -> None:
        reader = Reader(self.options)
        parse_options(reader)
        errors = {}
        for problem in reader.problems:
            key, *index = problem.path
            errors[("live_limit", "total_limit")[int(index[0])] if index else str(key)] = problem.message
        if errors:
            raise ValidationError(errors)
