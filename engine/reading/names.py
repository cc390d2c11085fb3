"""How typed names and option words are matched."""

import re
import unicodedata
from functools import lru_cache

_PLAIN = re.compile(r"(?!.*[0-9]_+[0-9])[][A-Za-z0-9_.]{0,200}")  # most names, which need little work


@lru_cache(maxsize=8192)
def folded(name: str, *, keep_case: bool = False) -> str:
    """The name without the case, spaces, hyphens and underscores that carry no meaning."""
    if _PLAIN.fullmatch(name):
        return name.replace("_", "") if keep_case else name.replace("_", "").lower()
    plain = unicodedata.normalize("NFKC", name.replace("½", ".5")).replace(",", ".")
    # Between two digits a separator does carry meaning: 10-1 is not 101.
    plain = re.sub(r"(?<=[0-9])[-\s_‐-―]+(?=[0-9])", "|", plain[:200])
    plain = re.sub(r"[-\s_‐-―°]", "", plain)
    return plain if keep_case else plain.casefold()


@lru_cache(maxsize=8192)
def spelt(symbol: str) -> str:
    """The symbol without its subscript marks, and with Greek spelt out: τ_{a} is taua. Case is kept."""
    plain = unicodedata.normalize("NFKC", symbol[:200])
    # Between two digits an underscore does carry meaning: x1_2 is not x12.
    plain = re.sub(r"(?<![0-9])_|_(?![0-9])|[{}]", "", plain)
    return re.sub("[Α-ΡΣ-Ωα-ρσ-ω]", _letter_name, plain)


def _letter_name(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0]).split()[-1].replace("LAMDA", "LAMBDA")
    return name.title() if letter[0].isupper() else name.lower()
