"""The mechcheck command. What only some commands need is imported by them, so that a check starts quickly."""

import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from .engine.batch.run import run_batch
from .engine.checking import SpecChecker
from .engine.display import UnitSystem
from .engine.judging.result import Result, Solved
from .engine.judging.terms import mode_list
from .engine.limits import SWEEP_VALUES
from .engine.messages import InputError, Place, TextError, printable
from .engine.packs.library import Library
from .engine.packs.model import Pack
from .engine.presenting.dependencies import dependency_graph, explanation
from .engine.reading.numbers import read_number
from .engine.reports.formats import FORMATS, format_named
from .engine.reports.output import opened
from .engine.reports.terminal import Line, write_lines
from .engine.reports.writers.text import explanation_lines
from .engine.version import VERSION

Folders = tuple[Path, ...]
_SWEEP_FORMATS = ("text", "csv", "json", "xlsx", "html")

_output = click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write to this file."
)
_rules = click.option("--rules", metavar="PACK", help="Judge by this pack, whatever the spec names.")
_rules_path = click.option(
    "--rules-path",
    multiple=True,
    envvar="MECHCHECK_RULES_PATH",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder whose packs can then be named. May be repeated.",
)
_require = click.option(
    "--require",
    multiple=True,
    metavar="MODE,...|all",
    callback=lambda context, option, written: mode_list(written),
    help="Make a design incomplete if one of these failure modes is unchecked.",
)
_units = click.option(
    "--units",
    type=click.Choice(["pack", "si", "us"], case_sensitive=False),
    default="pack",
    help="The units to show. By default, those that the pack declares.",
)


def _percent(context: click.Context, option: click.Parameter, text: str) -> float:
    try:
        number = read_number(text, ".")
    except TextError as error:
        raise click.BadParameter(str(error)) from None
    if number.rest not in ("", "%") or not 0 <= number.value <= 50:
        raise click.BadParameter("Give a percentage from 0 to 50, such as 2 or 0.5%.")
    return number.value / 100


def _format(*names: str) -> Callable[[Any], Any]:
    return click.option("--format", "format_name", type=click.Choice(names), default=names[0])


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="mechcheck")
def main() -> None:
    """Check machine-element designs against handbook rules."""


@main.command("check")
@click.argument("paths", nargs=-1, required=True)
@_format(*FORMATS)
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), help="Write to this file; for html, also a folder."
)
@_rules
@_rules_path
@click.option("--base", metavar="SPEC", help="A spec whose rules and givens every design starts from.")
@_units
@click.option("--steps", is_flag=True, help="Show the working.")
@click.option(
    "--details/--summary", default=None, help="Each design in full, or only the table. [up to 20 in full]"
)
@click.option(
    "--tolerance", metavar="PERCENT", default="1", callback=_percent, help="How far a claim may be off. [1]"
)
@click.option("--suggest", is_flag=True, help="List the single changes that make a failing design pass.")
@click.option("--strict", is_flag=True, help="Make warnings fail.")
@_require
@click.option(
    "-j",
    "--jobs",
    type=click.IntRange(min=1),
    help="How many processes to use. [all cores, for many designs]",
)
def check_command(
    paths: Sequence[str],
    format_name: str,
    output: Path | None,
    steps: bool,
    details: bool | None,
    jobs: int | None,
    base: str | None,
    **settings: Any,
) -> None:
    """Check the designs in these files, sheets, folders and patterns. A dash reads standard input.

    Exits with 0 if all pass, 1 if any fails or is incomplete, and 2 if any cannot be read.
    """
    settings["suggest"] |= format_name == "html"
    report = format_named(format_name, steps=steps, details=details)
    with _plain_errors():
        sys.exit(run_batch(paths, SpecChecker(base_file=base, **settings), report, output, jobs))


@main.command("sweep")
@click.argument("spec")
@click.option(
    "--vary",
    multiple=True,
    required=True,
    metavar="NAME[=VALUES]",
    help='Such as "face_width=30..60 mm", or module for its standard values.',
)
@click.option("--points", type=click.IntRange(2, SWEEP_VALUES), help="How many to take across a range. [31]")
@click.option("--show", multiple=True, metavar="NAME", help="Add this value to the table.")
@click.option(
    "--format", "format_name", type=click.Choice(_SWEEP_FORMATS), help="By default, as --output ends."
)
@_output
@click.option(
    "--plot", type=click.Path(dir_okay=False, path_type=Path), help="Write the plot to this .svg file."
)
@_rules
@_rules_path
@_require
@_units
def sweep_command(
    spec: str,
    vary: Sequence[str],
    points: int | None,
    show: Sequence[str],
    format_name: str | None,
    output: Path | None,
    plot: Path | None,
    **settings: Any,
) -> None:
    """Check a design over a grid of values, and plot its margins or map where it passes.

    Exits with 0 if any point passes, and with 1 if none does.
    """
    from .engine.reports.writers.sweep import write_sweep
    from .engine.sweeping.overview import Overview
    from .engine.sweeping.setting_up import read_sweep

    if plot and plot.suffix.lower() != ".svg":
        raise click.BadParameter("The plot is SVG. End its name with .svg.", param_hint="--plot")
    ending = output.suffix.lower()[1:] if output else ""
    format_name = format_name or (ending if ending in _SWEEP_FORMATS else "text")
    with _plain_errors():
        overview = Overview(read_sweep(spec, vary, SpecChecker(**settings), points, show))
        write_sweep(overview, format_name, output, plot)
    if output:
        click.echo("\n".join(map(printable, [overview.headline, *overview.coverage()])), err=True)
    sys.exit(0 if overview.counts["pass"] else 1)


@main.command("explain")
@click.argument("spec")
@click.argument("name")
@_rules
@_rules_path
@_units
def explain_command(spec: str, name: str, rules: str | None, rules_path: Folders, units: UnitSystem) -> None:
    """Show how one value or check was reached, back to the givens."""
    with _plain_errors():
        for result, solved in _solved(SpecChecker(rules, rules_path, units), spec):
            _write(explanation_lines(result, solved, explanation(result, solved, name)))


@main.command("graph")
@click.argument("spec")
@click.option(
    "--format", "format_name", type=click.Choice(["mermaid", "dot"]), help="Mermaid, or DOT for a .dot file."
)
@_output
@_rules
@_rules_path
@_units
def graph_command(
    spec: str,
    format_name: str | None,
    output: Path | None,
    rules: str | None,
    rules_path: Folders,
    units: UnitSystem,
) -> None:
    """Write a design's dependency graph, with its loops marked."""
    from .engine.reports.writers.graph import as_dot, as_mermaid

    is_dot = format_name == "dot" if format_name else bool(output and output.suffix in (".dot", ".gv"))
    with _plain_errors():
        graphs = [
            (dependency_graph(r, solved), r.name)
            for r, solved in _solved(SpecChecker(rules, rules_path, units), spec)
        ]
    _write("\n".join((as_dot if is_dot else as_mermaid)(*graph) for graph in graphs), output)


@main.command("lint")
@click.argument("packs", nargs=-1)
@_rules_path
def lint_command(packs: Sequence[str], rules_path: Folders) -> None:
    """Report every fault in these packs, or in all. Exits with 1 if there is any."""
    from .engine.authoring import writers
    from .engine.authoring.lint import is_fault, lint

    library = Library(rules_path)
    findings = {reference: lint(reference, library) for reference in library.references(packs)}
    _write(writers.lint_lines(findings))
    sys.exit(int(any(is_fault(message) for found in findings.values() for message in found)))


@main.command("test")
@click.argument("packs", nargs=-1)
@_rules_path
@click.option("--brief", is_flag=True, help="Show only the examples that do not hold.")
@click.option("--strict", is_flag=True, help="Also fail if an entry is untested, or a margin is not pinned.")
@click.option(
    "--mutate", is_flag=True, help="Change limits, constants and cells, and list what goes unnoticed."
)
@click.option("--limits-only", is_flag=True, help="With --mutate, change only the limits.")
@click.option(
    "--sample", type=click.IntRange(min=1), help="With --mutate, try this many changes of each kind."
)
@click.option("--seed", type=int, help="Chooses the sample. [0]")
def test_command(
    packs: Sequence[str], rules_path: Folders, brief: bool, strict: bool, mutate: bool, **choice: Any
) -> None:
    """Run the examples of these packs, or of all.

    Exits with 1 if any does not hold, or if a loosened limit goes unnoticed.
    """
    from .engine.authoring import writers
    from .engine.authoring.mutating.mutation import mutations
    from .engine.authoring.suite import Suite

    if any(choice.values()) and not mutate:
        raise click.UsageError("--limits-only, --sample and --seed go with --mutate. Add it.")
    library = Library(rules_path)
    loaded, failed = _loadable(library, packs)
    suite = Suite(loaded, library)
    with _plain_errors():
        for test in suite.tests():
            _write(writers.example_lines(test, brief=brief or mutate))
            failed |= not test.passes(strict=strict)
        for mutation in mutations(suite, **choice) if mutate else ():
            _write(writers.mutation_lines(mutation))
            failed |= not mutation.passes
    sys.exit(int(failed))


@main.command("probe")
@click.argument("packs", nargs=-1)
@_rules_path
@click.option("--brief", is_flag=True, help="Leave out the specs that show the findings.")
def probe_command(packs: Sequence[str], rules_path: Folders, brief: bool) -> None:
    """Look for ways in which a bad design could pass these packs, or all. Exits with 1 if there is any."""
    from .engine.authoring import writers
    from .engine.authoring.probing.probe import probe
    from .engine.authoring.suite import Suite

    library = Library(rules_path)
    loaded, failed = _loadable(library, packs)
    with _plain_errors():
        for probing in probe(Suite(loaded, library)):
            _write(writers.probe_lines(probing, brief=brief))
            failed |= not probing.is_clean
    sys.exit(int(failed))


@main.command("rules")
@click.argument("pack", required=False)
@_format("text", "markdown")
@_output
@_rules_path
def rules_command(pack: str | None, format_name: str, output: Path | None, rules_path: Folders) -> None:
    """List the packs, or show one pack's variables, equations, checks and sources."""
    from .engine.authoring import writers

    library = Library(rules_path)
    with _plain_errors():
        loaded = [library.load(pack)] if pack else _loadable(library, ())[0]
    if format_name == "markdown":
        lines = writers.reference_markdown(loaded[0]) if pack else writers.listing_markdown(loaded)
        _write("\n".join(lines) + "\n", output)
    else:
        _write(writers.reference_lines(loaded[0]) if pack else writers.listing_lines(loaded), output)


@main.command("new")
@click.argument("name")
@click.option("--pack", "as_pack", is_flag=True, help="Write a small working pack called NAME instead.")
@_output
@_rules_path
def new_command(name: str, as_pack: bool, output: Path | None, rules_path: Folders) -> None:
    """Write a commented spec to fill in, for the pack NAME."""
    from .engine.authoring.templates import pack_template, spec_template

    with _plain_errors():
        if output and output.is_file():
            raise InputError.at(Place(str(output)), "This file exists already. Choose another name.")
        folder = output.parent if output else Path()
        _write(
            pack_template(name) if as_pack else spec_template(Library(rules_path).load(name), name, folder),
            output,
        )


@main.command("schema")
@click.argument("pack", required=False)
@_output
@_rules_path
def schema_command(pack: str | None, output: Path | None, rules_path: Folders) -> None:
    """Print a JSON Schema for YAML editors: of one pack's specs, or of all specs and packs."""
    from .engine.authoring.editor_schema import general_schema, spec_schema

    library = Library(rules_path)
    with _plain_errors():
        schema = (
            spec_schema(library.load(pack))
            if pack
            else general_schema([p for p in _loadable(library, ())[0] if not p.is_part])
        )
    _write(json.dumps(schema, indent=1) + "\n", output)


def _solved(checker: SpecChecker, spec: str) -> list[tuple[Result, Solved]]:
    results = checker.file(spec)
    if errors := [message for result in results if not result.solved for message in result.messages]:
        raise InputError(*errors)
    return [(result, result.solved) for result in results if result.solved]


def _loadable(library: Library, named: Sequence[str]) -> tuple[list[Pack], bool]:
    """The packs that load, and whether any did not. Their faults are reported here."""
    packs, failed = [], False
    for reference in library.references(named):
        try:
            packs.append(library.load(reference))
        except InputError as error:
            _complain(error)
            failed = True
    return packs, failed


def _write(content: str | Iterable[Line], output: Path | None = None) -> None:
    with _plain_errors(), opened(output) as stream:
        if isinstance(content, str):
            stream.write(content)
        else:
            write_lines(content, stream)


def _complain(error: Exception) -> None:
    for message in error.messages if isinstance(error, InputError) else [error]:
        click.echo(printable(str(message)), err=True)


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except (InputError, TextError) as error:
        _complain(error)
        sys.exit(2)
    except KeyboardInterrupt:
        click.echo("Interrupted.", err=True)
        sys.exit(130)
    except BrokenPipeError:
        # The reader has gone. Nothing more can be said, not even as Python closes the stream.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except OSError as error:
        click.echo(f"The output cannot be written: {error.strerror}. Check the folder and access.", err=True)
        sys.exit(2)
