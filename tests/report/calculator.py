"""A plan checker's pocket calculator: it reads a report's HTML, and knows nothing of how that was made."""

import math
import re
from dataclasses import dataclass

from lxml import html

NUMBER = re.compile(r"\d[\d,]*(?:\.\d+)?")
EXACT = {"0.009", "62.4", "144", "384", "1728", "100", "5.125", "28.8"}  # Constants that no rounded value looks like


@dataclass
class Line:
    symbols: str
    figures: str | None
    result: str

    @property
    def printed(self):
        return float(re.match(r"−?[\d,.]+", self.result)[0].replace(",", "").replace("−", "-"))


def text_of(element):
    classes = element.get("class", "").split()
    inner = (element.text or "") + "".join(text_of(child) + (child.tail or "") for child in element)
    if "fraction" in classes:
        return "(({})/({}))".format(*map(text_of, element))
    if element.tag == "sup" or "raised" in classes:
        return f"^({inner})"
    return f" {inner} " if element.tag == "div" else inner


def lines_of(page):
    for equation in html.fromstring(page).find_class("equation"):
        [working] = equation.find_class("working") + equation.find_class("one-line")
        sides = [" ".join(side.split()) for side in text_of(working).split("=")]
        has_figures = len(sides) > 2 and not re.search(r"[^\W\d]", sides[-2])
        yield Line(" = ".join(sides[: -1 - has_figures]), sides[-2] if has_figures else None, sides[-1])


def half_digit(number):
    return 0.5 * 10 ** -len(number.partition(".")[2])


def work_out(figures):
    """The value, and how far the rounding of the printed figures could have moved it."""
    numbers = NUMBER.findall(figures)
    slots = iter(range(len(numbers)))
    source = NUMBER.sub(lambda _: f"n[{next(slots)}]", figures)
    for sign, python in {"×": "*", "−": "-", "^": "**", "√": "sqrt"}.items():
        source = source.replace(sign, python)
    code = compile(source, "a printed line", "eval")
    values = [float(number.replace(",", "")) for number in numbers]

    def with_values(n):
        return eval(code, {"n": n, "sqrt": lambda x: math.sqrt(max(x, 0))})

    value, slack = with_values(values), 0.0
    for index, number in enumerate(numbers):
        if len(number.replace(".", "")) > 2 and number not in EXACT:  # Short ones, such as 12 and 1.9, are exact
            moved = (values[index] + way * half_digit(number) for way in (1, -1))
            slack += max(abs(with_values([*values[:index], one, *values[index + 1 :]]) - value) for one in moved)
    return value, slack
