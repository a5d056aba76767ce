import io

import pytest
from django.core.management import call_command

from species_tables import usage
from species_tables.usage import BeamImpact, Impact, RevisionUse


@pytest.fixture(autouse=True)
def no_beams(monkeypatch):
    monkeypatch.setattr(usage, "_provider", None)


@pytest.fixture
def beams():
    """Every row is used by one revision, and by beams whose fb the test may change."""
    stresses = {"Light joist": 450, "Busy header": 880}

    def figures(fb, row):
        if row is None:
            return "", "Error"
        return f"{fb / row['Fb']:.2f}", "OK" if fb <= row["Fb"] else "NG"

    def provider(changes):
        impacts = []
        for name, fb in stresses.items():
            (old, was), (new, now) = figures(fb, changes[0].old), figures(fb, changes[0].new)
            impacts.append(BeamImpact("J-1", name, "/beam/", old, new, was, now))
        return Impact(impacts, [RevisionUse("J-1", "A", "/revision/")])

    usage.register(provider)
    return stresses


@pytest.fixture
def run_import(tables, tmp_path):
    def run(content, *options, name="table.csv"):
        path, output = tmp_path / name, io.StringIO()
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        call_command("import_tables", path, *options, stdout=output)
        return output.getvalue()

    return run
