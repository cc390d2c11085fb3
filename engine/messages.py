"""What we tell the user: where, what, and what to do."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Literal, NamedTuple

Level = Literal["error", "warning", "info"]
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Place(NamedTuple):
    file: str | None = None
    line: int | None = None
    cell: str = ""  # in a spreadsheet

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}:{self.line} ({self.cell})"
        if self.file and self.line:
            return f"{self.file}:{self.line}"
        return self.file or (f"line {self.line}" if self.line else "")


NOWHERE = Place()


@dataclass(frozen=True, slots=True)
class Message:
    level: Level
    text: str
    place: Place = NOWHERE
    subject: str = field(default="", compare=False)  # the variable at fault, which tells the element

    def __str__(self) -> str:
        return f"{self.place}: {self.text}" if str(self.place) else self.text


class InputError(Exception):
    """A spec or pack cannot be used. Holds every fault that was found."""

    def __init__(self, *messages: Message) -> None:
        super().__init__(*messages)
        self.messages = messages

    def __str__(self) -> str:
        return "\n".join(map(str, self.messages))

    @classmethod
    def at(cls, place: Place, text: str) -> "InputError":
        return cls(Message("error", text, place))


class TextError(Exception):
    """A piece of text makes no sense. The caller knows its place."""


class AlreadyReportedError(Exception):
    """An entry uses something whose own fault has been reported."""


class Faults:
    """Collects faults, so that one run reports them all."""

    def __init__(self) -> None:
        self.messages: list[Message] = []

    def add(self, place: Place, text: str, level: Level = "error", subject: str = "") -> None:
        self.messages.append(Message(level, text, place, subject))

    @contextmanager
    def catching(self, place: Place, prefix: str = "", subject: str = "") -> Iterator[None]:
        try:
            yield
        except AlreadyReportedError:
            pass
        except TextError as error:
            self.add(place, f"{prefix}{error}", subject=subject)
        except InputError as error:
            self.messages.extend(error.messages)

    def raise_errors(self) -> None:
        if errors := [message for message in self.messages if message.level == "error"]:
            raise InputError(*dict.fromkeys(errors))


def printable(text: str) -> str:
    """One line, with the characters that could drive a terminal or fake a line made visible."""
    if text.isprintable():
        return text
    return _CONTROL.sub(lambda found: " " if found[0] in "\n\t" else ascii(found[0])[1:-1], text)


def quoted(text: str) -> str:
    """A user's text in quotes, cut short if it is long."""
    return f'"{text}"' if len(text) <= 80 else f'"{text[:77]}..."'


def listed(words: Iterable[str], last: str = "and", most: int = 24) -> str:
    items = list(words)
    if len(items) > most:
        items = [*items[:most], f"{len(items) - most} more"]
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {last} {items[-1]}"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that suggests the nearest known word, or nothing if none is near."""
    by_lower_case = {name.lower(): name for name in sorted(known)}
    wanted = word.lower()[:80]
    near = get_close_matches(wanted, by_lower_case, n=1, cutoff=0.65)
    near = near or [name for name in by_lower_case if len(wanted) > 3 and wanted in name]
    return f" Did you mean {listed((by_lower_case[name] for name in near[:3]), 'or')}?" if near else ""
