from typing import Any

from django.db import migrations

PRESETS: list[dict[str, Any]] = [
    {"name": "Floor joist", "unbraced_top_ft": 0, "repetitive": True},
    {"name": "Floor beam", "unbraced_top_ft": 0},
    {"name": "Header", "unbraced_top_ft": None},
    {"name": "Roof beam", "unbraced_top_ft": 0, "live_limit": 240, "total_limit": 180},
    {"name": "Deck beam", "unbraced_top_ft": 2, "wet": True, "incised": True},
]


def add_presets(apps: Any, schema_editor: Any) -> None:
    presets = apps.get_model("beams", "Preset").objects.using(schema_editor.connection.alias)
    for position, values in enumerate(PRESETS, 1):
        presets.create(position=10 * position, **values)


class Migration(migrations.Migration):
    dependencies = [("beams", "0001_initial")]
    operations = [migrations.RunPython(add_presets, migrations.RunPython.noop)]
