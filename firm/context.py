"""What every page's header and footer show."""

from django.http import HttpRequest

from firm import __version__


def installation(request: HttpRequest) -> dict[str, str]:
    return {"firm_name": getattr(request, "firm_name", ""), "spanbook_version": __version__}
