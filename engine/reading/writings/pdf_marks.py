"""Lists the characters and rules on each page of a PDF.

This runs as a program of its own, so that a file that takes too much time or memory can be stopped.
Its arguments are the most pages and bytes of memory. It reads the PDF from its input, and writes JSON.
"""

import io
import json
import logging
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

from pdfminer.converter import PDFPageAggregator
from pdfminer.layout import LTChar, LTContainer, LTCurve, LTImage
from pdfminer.pdfdocument import PDFEncryptionError
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager
from pdfminer.pdfpage import PDFPage

_INVISIBLE = 3  # the rendering mode in which recognised text is laid over a scan


class _Device(PDFPageAggregator):
    is_invisible = False

    def render_string(self, textstate: Any, *others: Any, **named: Any) -> None:
        self.is_invisible = textstate.render == _INVISIBLE
        super().render_string(textstate, *others, **named)

    def render_char(
        self, matrix: Any, font: Any, size: float, scaling: float, rise: float, *others: Any
    ) -> float:
        advance = super().render_char(matrix, font, size, scaling, rise, *others)
        character: Any = self.cur_item._objs[-1]
        character.baseline = matrix[5] + rise * matrix[3]
        character.is_invisible, character.code = self.is_invisible, others[0]
        character.is_level = matrix[0] > 0 and abs(matrix[1]) < 0.02 * matrix[0]
        return advance


def _leaves(item: Any) -> Iterator[Any]:
    if isinstance(item, LTContainer):
        for child in item:
            yield from _leaves(child)
    else:
        yield item


def _marks(page: Any) -> dict[str, Any]:
    leaves = list(_leaves(page))
    characters: list[Any] = [leaf for leaf in leaves if isinstance(leaf, LTChar)]
    shown = [c for c in characters if not c.is_invisible]
    return {
        "glyphs": [
            (c.get_text(), c.x0, c.x1, c.baseline, c.size, str(c.fontname), c.code)
            for c in shown
            if c.is_level
        ],
        "turned": sum(not c.is_level for c in shown),
        "invisible": len(characters) - len(shown),
        "shapes": [leaf.bbox for leaf in leaves if isinstance(leaf, LTCurve)],
        "pictures": [leaf.bbox for leaf in leaves if isinstance(leaf, LTImage)],
        "area": page.width * page.height,
    }


def _pages(data: bytes, most: int) -> dict[str, Any]:
    pages = list(islice(PDFPage.get_pages(io.BytesIO(data)), most + 1))
    if len(pages) > most:
        return {"fault": "pages"}
    resources = PDFResourceManager()
    device, marks = _Device(resources), []
    for page in pages:
        PDFPageInterpreter(resources, device).process_page(page)
        marks.append(_marks(device.get_result()))
    return {"pages": marks}


def main(most_pages: int, most_memory: int) -> None:
    logging.disable()
    with suppress(ImportError, ValueError, OSError):  # not every system has this limit
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (most_memory, most_memory))
    try:
        answer = _pages(sys.stdin.buffer.read(), most_pages)
    except PDFEncryptionError:
        answer = {"fault": "password"}
    except MemoryError:
        answer = {"fault": "memory"}
    json.dump(answer, sys.stdout)


if __name__ == "__main__":
    main(int(sys.argv[1]), int(sys.argv[2]))
