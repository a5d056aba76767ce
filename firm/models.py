"""The firm's profile."""

from django.db import models


class Profile(models.Model):
    """What the title block prints, and how the firm issues its reports. There is one row."""

    name = models.CharField("firm name", max_length=120)
    address = models.TextField(max_length=240, blank=True)
    phone = models.CharField(max_length=40, blank=True)
    website = models.CharField(max_length=100, blank=True)
    logo_png = models.BinaryField(default=b"")
    reproduction_notice = models.TextField(max_length=400, blank=True)
    disclaimer = models.TextField(max_length=4000, blank=True)
    time_zone = models.CharField(max_length=64, default="UTC")
    revision_labels = models.CharField(
        max_length=10, choices=[("letters", "-, A, B, …"), ("numbers", "0, 1, 2, …")], default="letters"
    )
    require_checking = models.BooleanField(default=False)

    class Meta:
        permissions = [("issue_revision", "Can issue and withdraw revisions")]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def current(cls) -> "Profile":
        """The stored profile, or a blank one before the first start is complete."""
        return cls.objects.first() or cls()
