"""How a person is named on pages and in records."""

from django.contrib.auth.models import User


def full_name(user: User) -> str:
    return user.get_full_name() or user.get_username()
