import io
import sys


def write_utf8() -> None:
    """Redirected output would otherwise use the system's code page, which lacks signs such as ⊥."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
