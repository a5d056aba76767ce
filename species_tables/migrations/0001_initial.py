import django.core.validators
import django.db.models.deletion
import simple_history.models
from django.conf import settings
from django.db import migrations, models

import species_tables.models.fields


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        # See species_tables.versioning, which adds the triggers.
        migrations.RunSQL(
            [
                "CREATE TABLE species_tables_version (token varchar(40) NOT NULL PRIMARY KEY)",
                "INSERT INTO species_tables_version VALUES ('')",
            ],
            "DROP TABLE species_tables_version",
        ),
        migrations.CreateModel(
            name="GlulamRow",
            fields=[
                (
                    "id",
                    models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID"),
                ),
                ("retired", models.BooleanField(default=False)),
                ("checked_values", models.JSONField(blank=True, null=True)),
                ("shipped_values", models.JSONField(blank=True, null=True)),
                ("no_longer_shipped", models.BooleanField(default=False)),
                ("upgrade_notice", models.TextField(blank=True)),
                (
                    "table",
                    models.CharField(choices=[("5A", "5A"), ("5A Expanded", "5A Expanded")], max_length=12),
                ),
                (
                    "species_group",
                    models.CharField(
                        choices=[("Western Species", "Western Species"), ("Southern Pine", "Southern Pine")],
                        max_length=20,
                    ),
                ),
                ("combination", models.CharField(help_text="Such as 24F-V4 or 24F-1.8E", max_length=40)),
                (
                    "species",
                    models.CharField(help_text="Outer/core, such as DF/DF; “any” for a stress class", max_length=40),
                ),
                ("balanced", models.BooleanField(verbose_name="balanced layup")),
                ("Fbx_pos", species_tables.models.fields.PsiField(verbose_name="Fbx+")),
                ("Fbx_neg", species_tables.models.fields.PsiField(verbose_name="Fbx−")),
                (
                    "Fc_perp_x_tension",
                    species_tables.models.fields.PsiField(verbose_name="Fc⊥x, tension face"),
                ),
                (
                    "Fc_perp_x_compression",
                    species_tables.models.fields.PsiField(verbose_name="Fc⊥x, compression face"),
                ),
                ("Fvx", species_tables.models.fields.PsiField(verbose_name="Fvx")),
                (
                    "Ex",
                    species_tables.models.fields.PsiField(help_text="Apparent, not true", verbose_name="Ex"),
                ),
                ("Ex_min", species_tables.models.fields.PsiField(verbose_name="Ex min")),
                ("Fby", species_tables.models.fields.PsiField(verbose_name="Fby")),
                ("Fc_perp_y", species_tables.models.fields.PsiField(verbose_name="Fc⊥y")),
                ("Fvy", species_tables.models.fields.PsiField(verbose_name="Fvy")),
                (
                    "Ey",
                    species_tables.models.fields.PsiField(help_text="Apparent, not true", verbose_name="Ey"),
                ),
                ("Ey_min", species_tables.models.fields.PsiField(verbose_name="Ey min")),
                ("Ft", species_tables.models.fields.PsiField(verbose_name="Ft")),
                ("Fc", species_tables.models.fields.PsiField(verbose_name="Fc")),
                (
                    "G",
                    species_tables.models.fields.NumberField(help_text="Specific gravity", verbose_name="G"),
                ),
                ("editions", species_tables.models.fields.EditionsField(verbose_name="NDS editions")),
                (
                    "confirmed_by",
                    models.PositiveSmallIntegerField(
                        default=1,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(99),
                        ],
                        verbose_name="agreeing sources",
                    ),
                ),
                (
                    "max_width_in",
                    species_tables.models.fields.NumberField(blank=True, null=True, verbose_name="greatest width (in)"),
                ),
                (
                    "deep_over_in",
                    species_tables.models.fields.NumberField(blank=True, null=True, verbose_name="deep when over (in)"),
                ),
                (
                    "Ex_deep",
                    species_tables.models.fields.PsiField(blank=True, null=True, verbose_name="Ex when deep"),
                ),
                (
                    "Ex_min_deep",
                    species_tables.models.fields.PsiField(blank=True, null=True, verbose_name="Ex min when deep"),
                ),
                (
                    "note",
                    models.CharField(blank=True, help_text="Printed as a caution on reports.", max_length=300),
                ),
            ],
            options={
                "verbose_name": "glulam row",
                "verbose_name_plural": "glulam",
            },
        ),
        migrations.CreateModel(
            name="GlulamSize",
            fields=[
                (
                    "id",
                    models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID"),
                ),
                ("retired", models.BooleanField(default=False)),
                ("checked_values", models.JSONField(blank=True, null=True)),
                ("shipped_values", models.JSONField(blank=True, null=True)),
                ("no_longer_shipped", models.BooleanField(default=False)),
                ("upgrade_notice", models.TextField(blank=True)),
                (
                    "species_group",
                    models.CharField(
                        choices=[("Western Species", "Western Species"), ("Southern Pine", "Southern Pine")],
                        max_length=20,
                    ),
                ),
                ("width_in", species_tables.models.fields.NumberField(verbose_name="width (in)")),
                (
                    "depths_in",
                    species_tables.models.fields.SizesField(
                        help_text="With spaces between: 9 10.5 12", verbose_name="stock depths (in)"
                    ),
                ),
            ],
            options={
                "verbose_name": "glulam stock width",
                "verbose_name_plural": "glulam stock sizes",
            },
        ),
        migrations.CreateModel(
            name="SawnRow",
            fields=[
                (
                    "id",
                    models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID"),
                ),
                ("retired", models.BooleanField(default=False)),
                ("checked_values", models.JSONField(blank=True, null=True)),
                ("shipped_values", models.JSONField(blank=True, null=True)),
                ("no_longer_shipped", models.BooleanField(default=False)),
                ("upgrade_notice", models.TextField(blank=True)),
                (
                    "table",
                    models.CharField(
                        choices=[("4A", "4A"), ("4B", "4B"), ("4D", "4D")],
                        help_text="It decides the size and wet service factors.",
                        max_length=2,
                    ),
                ),
                ("species", models.CharField(max_length=80)),
                ("grade", models.CharField(max_length=60)),
                (
                    "size_class",
                    models.CharField(
                        choices=[
                            ("dimension", "Dimension lumber"),
                            ("beams_and_stringers", "Beams and Stringers"),
                            ("posts_and_timbers", "Posts and Timbers"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "nominal_width_min",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="Leave both widths blank for any width.",
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(2),
                            django.core.validators.MaxValueValidator(48),
                        ],
                        verbose_name="from nominal width (in)",
                    ),
                ),
                (
                    "nominal_width_max",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(2),
                            django.core.validators.MaxValueValidator(48),
                        ],
                        verbose_name="to nominal width (in)",
                    ),
                ),
                ("Fb", species_tables.models.fields.PsiField(verbose_name="Fb")),
                ("Ft", species_tables.models.fields.PsiField(verbose_name="Ft")),
                ("Fv", species_tables.models.fields.PsiField(verbose_name="Fv")),
                ("Fc_perp", species_tables.models.fields.PsiField(verbose_name="Fc⊥")),
                ("Fc", species_tables.models.fields.PsiField(verbose_name="Fc")),
                ("E", species_tables.models.fields.PsiField(verbose_name="E")),
                ("Emin", species_tables.models.fields.PsiField(verbose_name="Emin")),
                (
                    "G",
                    species_tables.models.fields.NumberField(help_text="Specific gravity", verbose_name="G"),
                ),
                ("editions", species_tables.models.fields.EditionsField(verbose_name="NDS editions")),
                (
                    "confirmed_by",
                    models.PositiveSmallIntegerField(
                        default=1,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(99),
                        ],
                        verbose_name="agreeing sources",
                    ),
                ),
                (
                    "already_wet",
                    models.BooleanField(
                        default=False,
                        help_text="If so, no wet service factor is applied.",
                        verbose_name="already wet values",
                    ),
                ),
                (
                    "note",
                    models.CharField(blank=True, help_text="Printed as a caution on reports.", max_length=300),
                ),
            ],
            options={
                "verbose_name": "sawn lumber row",
                "verbose_name_plural": "sawn lumber",
            },
        ),
        migrations.CreateModel(
            name="SclRow",
            fields=[
                (
                    "id",
                    models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID"),
                ),
                ("retired", models.BooleanField(default=False)),
                ("checked_values", models.JSONField(blank=True, null=True)),
                ("shipped_values", models.JSONField(blank=True, null=True)),
                ("no_longer_shipped", models.BooleanField(default=False)),
                ("upgrade_notice", models.TextField(blank=True)),
                ("manufacturer", models.CharField(max_length=60)),
                ("product", models.CharField(max_length=80)),
                (
                    "type",
                    models.CharField(
                        choices=[("LVL", "LVL"), ("PSL", "PSL"), ("LSL", "LSL"), ("OSL", "OSL")], max_length=3
                    ),
                ),
                ("Fb", species_tables.models.fields.PsiField(verbose_name="Fb")),
                ("Fv", species_tables.models.fields.PsiField(verbose_name="Fv")),
                ("Fc_perp", species_tables.models.fields.PsiField(verbose_name="Fc⊥")),
                ("E", species_tables.models.fields.PsiField(verbose_name="E")),
                ("Emin", species_tables.models.fields.PsiField(verbose_name="Emin")),
                (
                    "reference_depth_in",
                    species_tables.models.fields.NumberField(verbose_name="reference depth (in)"),
                ),
                (
                    "depth_exponent",
                    species_tables.models.fields.NumberField(help_text="Fb × (reference depth / d) to this power"),
                ),
                ("density_pcf", species_tables.models.fields.NumberField(verbose_name="density (pcf)")),
                (
                    "widths_in",
                    species_tables.models.fields.SizesField(
                        help_text="Of one ply, with spaces between: 1.75 3.5",
                        verbose_name="stock widths (in)",
                    ),
                ),
                (
                    "depths_in",
                    species_tables.models.fields.SizesField(
                        help_text="With spaces between: 9.5 11.875 14", verbose_name="stock depths (in)"
                    ),
                ),
                ("source_report", models.CharField(max_length=80)),
                (
                    "confirmed_by",
                    models.PositiveSmallIntegerField(
                        default=1,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(99),
                        ],
                        verbose_name="agreeing sources",
                    ),
                ),
                (
                    "E_basis",
                    models.CharField(
                        choices=[("true", "True"), ("apparent", "Apparent")],
                        help_text="With true (shear-free) E, shear deflection is added.",
                        max_length=8,
                        verbose_name="basis of E",
                    ),
                ),
                (
                    "depth_factor_cap",
                    species_tables.models.fields.NumberField(blank=True, help_text="Blank if there is none", null=True),
                ),
                (
                    "repetitive_factor",
                    species_tables.models.fields.NumberField(verbose_name="repetitive member factor"),
                ),
                (
                    "over_depth_in",
                    species_tables.models.fields.NumberField(
                        blank=True, null=True, verbose_name="only for depths over (in)"
                    ),
                ),
                (
                    "max_depth_in",
                    species_tables.models.fields.NumberField(blank=True, null=True, verbose_name="greatest depth (in)"),
                ),
                (
                    "deep_over_in",
                    species_tables.models.fields.NumberField(blank=True, null=True, verbose_name="deep when over (in)"),
                ),
                (
                    "Fv_deep",
                    species_tables.models.fields.PsiField(blank=True, null=True, verbose_name="Fv when deep"),
                ),
                (
                    "thin_below_in",
                    species_tables.models.fields.NumberField(
                        blank=True, null=True, verbose_name="thin when below (in)"
                    ),
                ),
                (
                    "thin_Fb_factor",
                    species_tables.models.fields.NumberField(
                        blank=True, null=True, verbose_name="factor on Fb when thin"
                    ),
                ),
                (
                    "note",
                    models.CharField(blank=True, help_text="Printed as a caution on reports.", max_length=300),
                ),
            ],
            options={
                "verbose_name": "composite lumber row",
                "verbose_name_plural": "composite lumber",
            },
        ),
        migrations.CreateModel(
            name="HistoricalGlulamRow",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                ("history_author", models.CharField(blank=True, default="", max_length=320)),
                ("retired", models.BooleanField(default=False)),
                ("checked_values", models.JSONField(blank=True, null=True)),
                ("shipped_values", models.JSONField(blank=True, null=True)),
                ("no_longer_shipped", models.BooleanField(default=False)),
                ("upgrade_notice", models.TextField(blank=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "table",
                    models.CharField(choices=[("5A", "5A"), ("5A Expanded", "5A Expanded")], max_length=12),
                ),
                (
                    "species_group",
                    models.CharField(
                        choices=[("Western Species", "Western Species"), ("Southern Pine", "Southern Pine")],
                        max_length=20,
                    ),
                ),
                ("combination", models.CharField(help_text="Such as 24F-V4 or 24F-1.8E", max_length=40)),
                (
                    "species",
                    models.CharField(help_text="Outer/core, such as DF/DF; “any” for a stress class", max_length=40),
                ),
                ("balanced", models.BooleanField(verbose_name="balanced layup")),
                ("Fbx_pos", species_tables.models.fields.PsiField(verbose_name="Fbx+")),
                ("Fbx_neg", species_tables.models.fields.PsiField(verbose_name="Fbx−")),
                (
                    "Fc_perp_x_tension",
                    species_tables.models.fields.PsiField(verbose_name="Fc⊥x, tension face"),
                ),
                (
                    "Fc_perp_x_compression",
                    species_tables.models.fields.PsiField(verbose_name="Fc⊥x, compression face"),
                ),
                ("Fvx", species_tables.models.fields.PsiField(verbose_name="Fvx")),
                (
                    "Ex",
                    species_tables.models.fields.PsiField(help_text="Apparent, not true", verbose_name="Ex"),
                ),
                ("Ex_min", species_tables.models.fields.PsiField(verbose_name="Ex min")),
                ("Fby", species_tables.models.fields.PsiField(verbose_name="Fby")),
                ("Fc_perp_y", species_tables.models.fields.PsiField(verbose_name="Fc⊥y")),
                ("Fvy", species_tables.models.fields.PsiField(verbose_name="Fvy")),
                (
                    "Ey",
                    species_tables.models.fields.PsiField(help_text="Apparent, not true", verbose_name="Ey"),
                ),
                ("Ey_min", species_tables.models.fields.PsiField(verbose_name="Ey min")),
                ("Ft", species_tables.models.fields.PsiField(verbose_name="Ft")),
                ("Fc", species_tables.models.fields.PsiField(verbose_name="Fc")),
                (
                    "G",
                    species_tables.models.fields.NumberField(help_text="Specific gravity", verbose_name="G"),
                ),
                ("editions", species_tables.models.fields.EditionsField(verbose_name="NDS editions")),
                (
                    "confirmed_by",
                    models.PositiveSmallIntegerField(
                        default=1,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(99),
                        ],
                        verbose_name="agreeing sources",
                    ),
                ),
                (
                    "max_width_in",
                    species_tables.models.fields.NumberField(blank=True, null=True, verbose_name="greatest width (in)"),
                ),
                (
                    "deep_over_in",
                    species_tables.models.fields.NumberField(blank=True, null=True, verbose_name="deep when over (in)"),
                ),
                (
                    "Ex_deep",
                    species_tables.models.fields.PsiField(blank=True, null=True, verbose_name="Ex when deep"),
                ),
                (
                    "Ex_min_deep",
                    species_tables.models.fields.PsiField(blank=True, null=True, verbose_name="Ex min when deep"),
                ),
                (
                    "note",
                    models.CharField(blank=True, help_text="Printed as a caution on reports.", max_length=300),
                ),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                (
                    "history_type",
                    models.CharField(choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical glulam row",
                "verbose_name_plural": "historical glulam",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalGlulamSize",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                ("history_author", models.CharField(blank=True, default="", max_length=320)),
                ("retired", models.BooleanField(default=False)),
                ("checked_values", models.JSONField(blank=True, null=True)),
                ("shipped_values", models.JSONField(blank=True, null=True)),
                ("no_longer_shipped", models.BooleanField(default=False)),
                ("upgrade_notice", models.TextField(blank=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "species_group",
                    models.CharField(
                        choices=[("Western Species", "Western Species"), ("Southern Pine", "Southern Pine")],
                        max_length=20,
                    ),
                ),
                ("width_in", species_tables.models.fields.NumberField(verbose_name="width (in)")),
                (
                    "depths_in",
                    species_tables.models.fields.SizesField(
                        help_text="With spaces between: 9 10.5 12", verbose_name="stock depths (in)"
                    ),
                ),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                (
                    "history_type",
                    models.CharField(choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical glulam stock width",
                "verbose_name_plural": "historical glulam stock sizes",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalSawnRow",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                ("history_author", models.CharField(blank=True, default="", max_length=320)),
                ("retired", models.BooleanField(default=False)),
                ("checked_values", models.JSONField(blank=True, null=True)),
                ("shipped_values", models.JSONField(blank=True, null=True)),
                ("no_longer_shipped", models.BooleanField(default=False)),
                ("upgrade_notice", models.TextField(blank=True)),
                ("history_change_reason", models.TextField(null=True)),
                (
                    "table",
                    models.CharField(
                        choices=[("4A", "4A"), ("4B", "4B"), ("4D", "4D")],
                        help_text="It decides the size and wet service factors.",
                        max_length=2,
                    ),
                ),
                ("species", models.CharField(max_length=80)),
                ("grade", models.CharField(max_length=60)),
                (
                    "size_class",
                    models.CharField(
                        choices=[
                            ("dimension", "Dimension lumber"),
                            ("beams_and_stringers", "Beams and Stringers"),
                            ("posts_and_timbers", "Posts and Timbers"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "nominal_width_min",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        help_text="Leave both widths blank for any width.",
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(2),
                            django.core.validators.MaxValueValidator(48),
                        ],
                        verbose_name="from nominal width (in)",
                    ),
                ),
                (
                    "nominal_width_max",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(2),
                            django.core.validators.MaxValueValidator(48),
                        ],
                        verbose_name="to nominal width (in)",
                    ),
                ),
                ("Fb", species_tables.models.fields.PsiField(verbose_name="Fb")),
                ("Ft", species_tables.models.fields.PsiField(verbose_name="Ft")),
                ("Fv", species_tables.models.fields.PsiField(verbose_name="Fv")),
                ("Fc_perp", species_tables.models.fields.PsiField(verbose_name="Fc⊥")),
                ("Fc", species_tables.models.fields.PsiField(verbose_name="Fc")),
                ("E", species_tables.models.fields.PsiField(verbose_name="E")),
                ("Emin", species_tables.models.fields.PsiField(verbose_name="Emin")),
                (
                    "G",
                    species_tables.models.fields.NumberField(help_text="Specific gravity", verbose_name="G"),
                ),
                ("editions", species_tables.models.fields.EditionsField(verbose_name="NDS editions")),
                (
                    "confirmed_by",
                    models.PositiveSmallIntegerField(
                        default=1,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(99),
                        ],
                        verbose_name="agreeing sources",
                    ),
                ),
                (
                    "already_wet",
                    models.BooleanField(
                        default=False,
                        help_text="If so, no wet service factor is applied.",
                        verbose_name="already wet values",
                    ),
                ),
                (
                    "note",
                    models.CharField(blank=True, help_text="Printed as a caution on reports.", max_length=300),
                ),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                (
                    "history_type",
                    models.CharField(choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical sawn lumber row",
                "verbose_name_plural": "historical sawn lumber",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
        migrations.CreateModel(
            name="HistoricalSclRow",
            fields=[
                (
                    "id",
                    models.BigIntegerField(auto_created=True, blank=True, db_index=True, verbose_name="ID"),
                ),
                ("history_author", models.CharField(blank=True, default="", max_length=320)),
                ("retired", models.BooleanField(default=False)),
                ("checked_values", models.JSONField(blank=True, null=True)),
                ("shipped_values", models.JSONField(blank=True, null=True)),
                ("no_longer_shipped", models.BooleanField(default=False)),
                ("upgrade_notice", models.TextField(blank=True)),
                ("history_change_reason", models.TextField(null=True)),
                ("manufacturer", models.CharField(max_length=60)),
                ("product", models.CharField(max_length=80)),
                (
                    "type",
                    models.CharField(
                        choices=[("LVL", "LVL"), ("PSL", "PSL"), ("LSL", "LSL"), ("OSL", "OSL")], max_length=3
                    ),
                ),
                ("Fb", species_tables.models.fields.PsiField(verbose_name="Fb")),
                ("Fv", species_tables.models.fields.PsiField(verbose_name="Fv")),
                ("Fc_perp", species_tables.models.fields.PsiField(verbose_name="Fc⊥")),
                ("E", species_tables.models.fields.PsiField(verbose_name="E")),
                ("Emin", species_tables.models.fields.PsiField(verbose_name="Emin")),
                (
                    "reference_depth_in",
                    species_tables.models.fields.NumberField(verbose_name="reference depth (in)"),
                ),
                (
                    "depth_exponent",
                    species_tables.models.fields.NumberField(help_text="Fb × (reference depth / d) to this power"),
                ),
                ("density_pcf", species_tables.models.fields.NumberField(verbose_name="density (pcf)")),
                (
                    "widths_in",
                    species_tables.models.fields.SizesField(
                        help_text="Of one ply, with spaces between: 1.75 3.5",
                        verbose_name="stock widths (in)",
                    ),
                ),
                (
                    "depths_in",
                    species_tables.models.fields.SizesField(
                        help_text="With spaces between: 9.5 11.875 14", verbose_name="stock depths (in)"
                    ),
                ),
                ("source_report", models.CharField(max_length=80)),
                (
                    "confirmed_by",
                    models.PositiveSmallIntegerField(
                        default=1,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(99),
                        ],
                        verbose_name="agreeing sources",
                    ),
                ),
                (
                    "E_basis",
                    models.CharField(
                        choices=[("true", "True"), ("apparent", "Apparent")],
                        help_text="With true (shear-free) E, shear deflection is added.",
                        max_length=8,
                        verbose_name="basis of E",
                    ),
                ),
                (
                    "depth_factor_cap",
                    species_tables.models.fields.NumberField(blank=True, help_text="Blank if there is none", null=True),
                ),
                (
                    "repetitive_factor",
                    species_tables.models.fields.NumberField(verbose_name="repetitive member factor"),
                ),
                (
                    "over_depth_in",
                    species_tables.models.fields.NumberField(
                        blank=True, null=True, verbose_name="only for depths over (in)"
                    ),
                ),
                (
                    "max_depth_in",
                    species_tables.models.fields.NumberField(blank=True, null=True, verbose_name="greatest depth (in)"),
                ),
                (
                    "deep_over_in",
                    species_tables.models.fields.NumberField(blank=True, null=True, verbose_name="deep when over (in)"),
                ),
                (
                    "Fv_deep",
                    species_tables.models.fields.PsiField(blank=True, null=True, verbose_name="Fv when deep"),
                ),
                (
                    "thin_below_in",
                    species_tables.models.fields.NumberField(
                        blank=True, null=True, verbose_name="thin when below (in)"
                    ),
                ),
                (
                    "thin_Fb_factor",
                    species_tables.models.fields.NumberField(
                        blank=True, null=True, verbose_name="factor on Fb when thin"
                    ),
                ),
                (
                    "note",
                    models.CharField(blank=True, help_text="Printed as a caution on reports.", max_length=300),
                ),
                ("history_id", models.AutoField(primary_key=True, serialize=False)),
                ("history_date", models.DateTimeField(db_index=True)),
                (
                    "history_type",
                    models.CharField(choices=[("+", "Created"), ("~", "Changed"), ("-", "Deleted")], max_length=1),
                ),
                (
                    "history_user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "historical composite lumber row",
                "verbose_name_plural": "historical composite lumber",
                "ordering": ("-history_date", "-history_id"),
                "get_latest_by": ("history_date", "history_id"),
            },
            bases=(simple_history.models.HistoricalChanges, models.Model),
        ),
    ]
