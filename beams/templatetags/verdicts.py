from django import template
from django.utils.html import format_html

from beams.nds.units import ratio_text

register = template.Library()


@register.filter
def ratio(value: float | str | None) -> str:
    return ratio_text(value) if isinstance(value, int | float) else "–"


@register.simple_tag
def verdict(word: str | bool) -> str:
    word = word if isinstance(word, str) else "OK" if word else "NG"
    return format_html('<span class="verdict-badge verdict-{}">{}</span>', word.lower(), word)
