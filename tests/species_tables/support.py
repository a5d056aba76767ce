"""Going through the admin's pages as a browser would."""

from django.urls import reverse
from html5lib import parse

from species_tables.models import SawnRow

HEADER = "table,species,grade,size_class,nominal_width_min,nominal_width_max,Fb,Ft,Fv,Fc_perp,Fc,E,Emin,G,editions"
# Supplement Table 4A, Douglas Fir-Larch No.2
FIR = "4A,Douglas Fir-Larch,No.2,dimension,,,900,575,180,625,1350,1600000,580000,0.50,2015 2018 2024"
NEW_SPECIES = FIR.replace("Douglas Fir-Larch", "Test Larch")


def fir():
    return SawnRow.objects.get(species="Douglas Fir-Larch", grade="No.2", size_class="dimension")


def url(page, *args, model=SawnRow):
    return reverse(f"admin:species_tables_{model._meta.model_name}_{page}", args=args)


def fields_of(response):
    """What a browser would send from the page's form."""
    form = parse(response.text, namespaceHTMLElements=False).find(".//div[@class='tables-page']//form")
    sent = {}
    for element in form.iter():
        if element.tag == "select":
            value = next((o.get("value") for o in element if "selected" in o.attrib), "")
        elif element.tag == "textarea":
            value = element.text or ""
        elif element.tag == "input" and (element.get("type") != "checkbox" or "checked" in element.attrib):
            value = element.get("value", "")
        else:
            continue
        sent.setdefault(element.get("name"), []).append(value)
    return sent


def submit(client, page, **typed):
    address = f"{page.request['PATH_INFO']}?{page.request['QUERY_STRING']}"
    return client.post(address, fields_of(page) | typed)


def propose(client, row, **typed):
    return submit(client, client.get(url("change", row.pk, model=type(row))), **typed)


def save(client, review, **typed):
    response = submit(client, review, **{"reason": "Addendum, page 3"} | typed)
    assert response.status_code == 302
    return response


def review_action(client, name, row):
    return client.get(url("act", name, model=type(row)), {"rows": row.pk})


def add_species(client):
    save(client, submit(client, client.get(url("add"), {"copy": fir().pk}), species="Test Larch"))
    return SawnRow.objects.get(species="Test Larch")
