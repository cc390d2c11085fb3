"""The dependency graph as Mermaid or DOT."""

import re
from collections.abc import Callable, Iterator

from ...messages import printable
from ...presenting.dependencies import Graph, GraphNode

_MERMAID_SHAPES = {
    "given": '(["{}"])',
    "calculated": '["{}"]',
    "missing": '[/"{}"/]',
    "check": '{{{{"{}"}}}}',
}
_DOT_SHAPES = {
    "given": "shape=box, style=rounded",
    "calculated": "shape=box",
    "missing": "shape=box, style=dashed",
    "check": "shape=hexagon",
}


def as_mermaid(graph: Graph, title: str) -> str:
    def escaped(text: str) -> str:
        return re.sub(r"[^\w =.*/+^-]", lambda sign: f"#{ord(sign[0])};", printable(text))

    def node(index: int, item: GraphNode) -> str:
        return f"n{index}" + _MERMAID_SHAPES[item.kind].format("<br>".join(map(escaped, _label(item))))

    lines = [
        f"%% {escaped(title)}",
        *_nodes(graph, node, 'subgraph loop{0} ["loop {0}: solved together"]', "end"),
    ]
    lines += [f"n{a} {'==>' if _in_loop(graph, a, b) else '-->'} n{b}" for a, b in graph.edges]
    return "flowchart LR\n" + "".join(f"  {line}\n" for line in lines)


def as_dot(graph: Graph, title: str) -> str:
    def escaped(text: str) -> str:
        return printable(text).replace("\\", "\\\\").replace('"', '\\"')

    def node(index: int, item: GraphNode) -> str:
        label = "\\n".join(map(escaped, _label(item)))
        return f'n{index} [label="{label}", {_DOT_SHAPES[item.kind]}];'

    lines = [
        "rankdir=LR;",
        *_nodes(graph, node, 'subgraph cluster_loop{0} {{ label="loop {0}: solved together";', "}"),
    ]
    lines += [f"n{a} -> n{b}{' [style=bold]' if _in_loop(graph, a, b) else ''};" for a, b in graph.edges]
    return f'digraph "{escaped(title)}" {{\n' + "".join(f"  {line}\n" for line in lines) + "}\n"


def _label(node: GraphNode) -> tuple[str, str]:
    return f"{node.label}: {node.status}" if node.status else node.label, node.detail


def _in_loop(graph: Graph, a: int, b: int) -> bool:
    return graph.nodes[a].loop is not None and graph.nodes[a].loop == graph.nodes[b].loop


def _nodes(graph: Graph, node: Callable[[int, GraphNode], str], opening: str, closing: str) -> Iterator[str]:
    for loop in dict.fromkeys(item.loop for item in graph.nodes):
        members = [node(index, item) for index, item in enumerate(graph.nodes) if item.loop == loop]
        yield from (
            members if loop is None else [opening.format(loop), *(f"  {line}" for line in members), closing]
        )
