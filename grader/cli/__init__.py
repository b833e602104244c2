"""Internal: the `mechgrade` command.

Commands import what they need when they run, so that `--help` does not wait for Pint.
"""

import atexit
import gc
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import typer

from grader.cli import (
    check,
    collect,
    demo,
    desk,
    draw,
    exam,
    export,
    grade,
    records,
    serve,
    validate,
)
from grader.cli.help import PlainGroup, PlainHelp, usage_error
from grader.cli.language import language_of, usual_language
from grader.cli.output import complain, set_up_streams, warn
from grader.errors import InputError
from grader.messages import speaking, tr
from grader.messages.libraries import os_cause

app = typer.Typer(
    cls=PlainGroup,
    help="Grade submissions, validate answer keys and make exam variants.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command()(desk.desk)
app.command("list")(records.list_problems)
app.command()(records.show)
app.command()(records.solve)
app.command()(records.new)
app.command()(check.check)
app.command()(validate.validate)
app.command()(draw.draw)
app.command()(exam.exam)
app.command()(exam.answer_pages)
app.command()(collect.collect)
app.command()(grade.grade)
app.command()(export.export)
app.command()(serve.serve)
app.command()(demo.demo)
for command in app.registered_commands:
    command.cls = PlainHelp


def main(arguments: Sequence[str] | None = None) -> None:
    # At the default threshold, the collector spends a tenth of a command rescanning imports.
    gc.set_threshold(100_000)
    # Otherwise the interpreter would scan all that is left, only to end.
    atexit.register(gc.freeze)
    set_up_streams()
    with speaking(usual_language()), _errors_as_messages():
        language = language_of(sys.argv[1:] if arguments is None else arguments)
    with speaking(language), _errors_as_messages(), warnings.catch_warnings():
        warnings.showwarning = lambda message, *_, **__: warn(str(message))
        sys.exit(app(arguments, prog_name="mechgrade", standalone_mode=False))


@contextmanager
def _errors_as_messages() -> Iterator[None]:
    try:
        yield
    except typer.TyperException as error:
        complain(usage_error(error))
        sys.exit(error.exit_code)
    except typer.Abort:
        complain(tr("Aborted!"))
        sys.exit(1)
    except InputError as error:
        complain(tr("error: {error}", error=error))
        sys.exit(2)
    except OSError as error:
        cause = f"{error.filename}: {os_cause(error)}" if error.filename else os_cause(error)
        complain(tr("error: {error}", error=cause))
        sys.exit(2)
