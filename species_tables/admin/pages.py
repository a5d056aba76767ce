"""What every custom admin page needs."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from species_tables.models import TableRow


def list_url(model: type[TableRow], request: HttpRequest) -> str:
    """The table's list, with the filters under which the admin left it."""
    filters = request.GET.get("_changelist_filters")
    url = reverse(f"admin:species_tables_{model._meta.model_name}_changelist")
    return f"{url}?{filters}" if filters else url


def admin_page(request: HttpRequest, model: type[TableRow], template: str, **context: Any) -> HttpResponse:
    shared = admin.site.each_context(request) | {"opts": model._meta, "list_url": list_url(model, request)}
    return render(request, f"admin/species_tables/{template}.html", shared | context)
