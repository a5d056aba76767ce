"""The kinds of number that the tables hold."""

from typing import Any

from django.core.exceptions import ValidationError
from django.db import models

EDITIONS = [2015, 2018, 2024]
# Far above any wood, and low enough that no later arithmetic overflows.
LARGEST_NUMBER = 1e9


def validate_positive(value: float) -> None:
    if not value > 0:
        raise ValidationError("It must be greater than zero.")
    if not 1 / LARGEST_NUMBER < value < LARGEST_NUMBER:
        raise ValidationError("It is far outside any possible value.")


def validate_editions(editions: list[int]) -> None:
    if not set(editions) <= set(EDITIONS):
        raise ValidationError(f"The editions are {', '.join(map(str, EDITIONS))}.")


def validate_sizes(sizes: list[float]) -> None:
    for size in sizes:
        validate_positive(size)


class NumberField(models.FloatField):
    """A positive number. Outside `usual`, it is taken for a slip and needs confirming."""

    default_validators = [validate_positive]
    # `usual` is left out of migrations, since the database does not depend on it.

    def __init__(self, *args: Any, usual: tuple[float, float] | None = None, **kwargs: Any) -> None:
        self.usual = usual
        super().__init__(*args, **kwargs)


class PsiField(NumberField):
    """A stress or a modulus, handed out as an int when it is whole."""


class EditionsField(models.JSONField):
    default_validators = [validate_editions]


class SizesField(models.JSONField):
    """A rising list of sizes in inches."""

    default_validators = [validate_sizes]
