"""The firm's profile, and what `setup` remembers."""

from zoneinfo import ZoneInfo

from django.db import models

from firm.printable import validate_printable

NOTICE = "This report may not be copied, or used for another project, without the firm's written consent."
DISCLAIMER = (
    "These calculations apply only to the members, spans, loads and conditions stated in them. They do not "
    "cover connections, supporting members or the lateral system. Verify all dimensions and conditions on "
    "site, and report any difference to the engineer before building. They are valid for construction only "
    "when reviewed, signed and sealed by a licensed engineer."
)


class Profile(models.Model):
    """What the title block prints, and how the firm issues its reports. There is one row."""

    only_row = models.BooleanField(default=True, unique=True, editable=False)
    name = models.CharField("firm name", max_length=120, validators=[validate_printable])
    address = models.TextField(max_length=240, blank=True, validators=[validate_printable])
    phone = models.CharField(max_length=40, blank=True, validators=[validate_printable])
    website = models.CharField(max_length=100, blank=True, validators=[validate_printable])
    logo_png = models.BinaryField(default=b"")
    reproduction_notice = models.TextField(
        max_length=400,
        blank=True,
        default=NOTICE,
        validators=[validate_printable],
        help_text="In the title block of every page, with the copyright year.",
    )
    disclaimer = models.TextField(
        max_length=4000,
        blank=True,
        default=DISCLAIMER,
        validators=[validate_printable],
        help_text="Closes each report.",
    )
    time_zone = models.CharField(max_length=64, default="UTC")
    revision_labels = models.CharField(
        max_length=10, choices=[("letters", "-, A, B, …"), ("numbers", "0, 1, 2, …")], default="letters"
    )
    require_checking = models.BooleanField(
        default=False, help_text="A second person signs off each package before it is issued."
    )

    class Meta:
        default_permissions = ()
        permissions = [("issue_revision", "Can issue and withdraw revisions")]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def current(cls) -> "Profile":
        """The stored profile, or a blank one before the first start is complete."""
        return cls.objects.first() or cls()

    @classmethod
    def name_and_zone(cls) -> tuple[str, str]:
        """What every page needs, without fetching the logo."""
        return cls.objects.values_list("name", "time_zone").first() or ("", "UTC")

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Baseline(models.Model):
    """A digest of the rows that `setup` put in a new database. While it matches, `restore` loses nothing."""

    backup_exclude = True

    sha256 = models.CharField(max_length=64)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.sha256
