"""Turns a Word equation into LaTeX."""

import re
from xml.etree.ElementTree import Element

from .model import ILLEGIBLE
from .typography import plain_letters, scripts

_ACCENTS = {
    "\u0307": "dot",
    "\u0308": "ddot",
    "\u0304": "bar",
    "\u0305": "bar",
    "\u0303": "tilde",
    "\u20d7": "vec",
}
_BRACKETS = {"{": r"\{", "}": r"\}", "⌈": r"\lceil ", "⌉": r"\rceil ", "⌊": r"\lfloor ", "⌋": r"\rfloor "}
_FUNCTIONS = "(?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|ln|log|exp"
_WORD_BRACKETS = str.maketrans("", "", "〖〗")  # they group, and are not shown


def setting(element: Element, path: str) -> str | None:
    """The value of a property. One that is present without a value is on."""
    found = element.find(path)
    return None if found is None else found.get("val", "on")


def latex_of(element: Element | None) -> str:
    """Each row of an equation array is a line."""
    if element is None or element.tag.endswith("Pr") or element.tag in ("del", "moveFrom"):
        return ""

    def part(name: str) -> str:
        return latex_of(element.find(name)).strip()

    match element.tag:
        case "r":
            return _run(element)
        case "f":
            return rf"\frac{{{part('num')}}}{{{part('den')}}}"
        case "rad":
            degree = "" if setting(element, "radPr/degHide") in ("1", "on", "true") else part("deg")
            return rf"\sqrt{f'[{degree}]' if degree else ''}{{{part('e')}}}"
        case "sSub" | "sSup" | "sSubSup":
            return part("e") + scripts(part("sub"), part("sup"))
        case "d":
            opening, closing = _sign(element, "dPr/begChr", "("), _sign(element, "dPr/endChr", ")")
            return (
                opening
                + _sign(element, "dPr/sepChr", "|").join(map(latex_of, element.findall("e")))
                + closing
            )
        case "func":
            argument = part("e")
            is_enclosed = [child.tag for child in element.findall("e/*") if child.tag != "ctrlPr"] == ["d"]
            is_simple = is_enclosed or re.fullmatch(r"[\w.,°]*", argument)
            name = re.sub(rf"^(?:\\text\{{)?({_FUNCTIONS})(?![a-z])\}}?", r"\\\1", part("fName"))
            return f" {name}" + (f" {argument} " if is_simple else f"({argument})")
        case "acc":
            return rf"\{_ACCENTS.get(setting(element, 'accPr/chr') or '', 'hat')}{{{part('e')}}}"
        case "bar":
            return rf"\bar{{{part('e')}}}" if setting(element, "barPr/pos") == "top" else part("e")
        case "nary":
            return f"{_sign(element, 'naryPr/chr', '∫')}{scripts(part('sub'), part('sup'))} {part('e')}"
        case "eqArr" | "m":
            rows = (*element.findall("e"), *element.findall("mr"))
            return "\n".join(latex_of(row).replace("&", "") for row in rows)
        case "phant" if setting(element, "phantPr/show") in ("0", "off", "false"):
            return ""
        case "limLow" | "limUpp":
            return f"{part('e')}{ILLEGIBLE}{part('lim')}"
    return "".join(map(latex_of, element))


def _run(run: Element) -> str:
    text = "".join(
        "\n" if child.tag == "br" else child.text or "" for child in run if child.tag in ("t", "br")
    )
    text = plain_letters(text).translate(_WORD_BRACKETS)
    if run.find("rPr/sty[@val='p']") is not None and re.fullmatch(_FUNCTIONS, text):
        return rf"\{text} "
    is_words = run.find("rPr/nor") is not None and re.fullmatch(r"[^\d={}\n]*[^\W\d][^\d={}\n]*", text)
    return rf"\text{{{text}}}" if is_words else text


def _sign(element: Element, path: str, default: str) -> str:
    sign = setting(element, path)
    return default if sign is None else _BRACKETS.get(sign, sign)
