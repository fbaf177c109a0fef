"""The `drivelib` command. A failed design check exits with 0; bad input with 2 and one message."""

import argparse
import gc
import io
import json
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

import drivelib
from drivelib import __version__, audit, calc, catalogue
from drivelib.display import terminal
from drivelib.errors import InputError, quoted


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="drivelib", description="Run the handbook's calculations on your own data.")
    parser.add_argument("--version", action="version", version=f"drivelib {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")

    def add_command(name: str, run: object, summary: str, example: str) -> argparse.ArgumentParser:
        added = commands.add_parser(
            name, help=summary, description=summary, epilog=f"Example: drivelib {name} {example}", allow_abbrev=False
        )
        added.add_argument("--json", action="store_true", help="print JSON, at full precision")
        added.set_defaults(run=run)
        return added

    listing = add_command("list", _list, "list the worksheets", "brake")
    auditing = add_command("audit", _audit, "set each value that the sources print beside ours", "spring")
    for narrowed in (listing, auditing):
        narrowed.add_argument("word", nargs="?", default="", metavar="WORD", help="part of an id or a title")

    running = add_command("calc", _calc, "run a worksheet", "chaban-1.9 drum_diameter=0.55m")
    running.add_argument("id", metavar="ID", help="a worksheet's id, from `drivelib list`")
    running.add_argument(
        "values", nargs="*", metavar="NAME=VALUE", help="an input to change; a bare number is in the sheet's unit"
    )

    simulating = add_command("simulate", _simulate, "run a drive file in time", "start.toml --plot start.svg")
    simulating.add_argument("file", metavar="FILE", help="a drive, in TOML")
    simulating.add_argument("--samples", type=int, default=1001, metavar="N", help="default %(default)s")
    simulating.add_argument("--plot", metavar="FILE", help="also write a plot: .svg, .png or .pdf")

    vibrating = add_command("modes", _modes, "give a drive's natural frequencies", "start.toml --slipping clutch")
    vibrating.add_argument("file", metavar="FILE", help="a drive, in TOML")
    for state, usual in (
        ("stuck", "a brake or dry load, which would slip"),
        ("slipping", "a clutch, which would hold"),
    ):
        vibrating.add_argument(f"--{state}", action="append", default=[], metavar="NAME", help=f"{usual} otherwise")
    return parser


def _simulate(options: argparse.Namespace) -> str:
    run = drivelib.simulate(options.file, options.samples)
    if options.plot:
        run.plot().save(options.plot)
    return json.dumps(run.as_dict()) if options.json else repr(run)


def _modes(options: argparse.Namespace) -> str:
    found = drivelib.modes(options.file, options.stuck, options.slipping)
    shapes = {name: shape.tolist() for name, shape in found.shapes.items()}
    return (
        json.dumps({"frequencies_hz": found.frequencies_hz.tolist(), "shapes": shapes}) if options.json else repr(found)
    )


def _audit(options: argparse.Namespace) -> str:
    rows = audit.comparisons(catalogue.matching(options.word))
    return json.dumps([row.as_dict() for row in rows], indent=2) if options.json else terminal.audit_table(rows)


def _list(options: argparse.Namespace) -> str:
    sheets = catalogue.matching(options.word)
    if options.json:
        return json.dumps([{"id": sheet.id, "title": sheet.title} for sheet in sheets], indent=2)
    rows = [(sheet.id, sheet.title) for sheet in sheets]
    return "\n".join(terminal.columns(rows)) or f"No worksheet has {quoted(options.word)} in its id or title."


def _calc(options: argparse.Namespace) -> str:
    result = calc(options.id, **_assignments(options.values))
    return json.dumps(result.as_dict(), indent=2) if options.json else terminal.result_table(result)


def _assignments(words: Sequence[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not equals:
            raise InputError(f'{quoted(word)} is not NAME=VALUE. Quote a value with a space in it: "power=1.5 kW".')
        if name in values:
            raise InputError(f"{quoted(name)} is given twice. Give each input once.")
        values[name] = value
    return values


def _run(arguments: Sequence[str] | None) -> str:
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    # argparse stops collecting NAME=VALUE words at the first option, so later ones arrive here.
    if hasattr(options, "values") and not any(word.startswith("-") for word in rest):
        options.values += rest
    elif rest:
        parser.error(f"unrecognised arguments: {quoted(' '.join(rest))}")
    return options.run(options) if hasattr(options, "run") else parser.format_help()


def main(arguments: Sequence[str] | None = None) -> int:
    terminal.spell_out_unencodable(*(s for s in (sys.stdout, sys.stderr) if isinstance(s, io.TextIOWrapper)))
    try:
        print(_run(arguments), flush=True)
    except InputError as error:
        print(f"drivelib: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    return 0


def command() -> int:
    """The entry point of a process. Sweeping SymPy's objects for garbage would take a fifth of its time."""
    gc.set_threshold(500_000)
    status = main()
    gc.freeze()
    return status
