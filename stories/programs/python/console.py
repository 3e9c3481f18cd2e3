import ast
import builtins
import codeop
import inspect
import json
import re
import rlcompleter
import sys
import time
import traceback

import page

scope = {"__name__": "__main__"}


def read_line(prompt=""):
    if not hasattr(page, "ask"):
        raise OSError("input() needs a cross-origin isolated page")
    sys.stdout.flush()
    line = page.ask(str(prompt))
    if line is False:
        raise KeyboardInterrupt
    if line is None:
        raise EOFError("EOF when reading a line")
    return line


def sleep(seconds):
    if seconds < 0:
        raise ValueError("sleep length must be non-negative")
    sys.stdout.flush()
    if not page.sleep(float(seconds)):
        raise KeyboardInterrupt


builtins.input = read_line
if hasattr(page, "sleep"):
    time.sleep = sleep


def is_complete(source):
    try:
        return codeop.compile_command(source.rstrip(" ")) is not None
    except (SyntaxError, ValueError):
        return True


def print_error(error):
    """Prints a traceback without the frames of this file."""
    report = traceback.TracebackException.from_exception(error)
    cause = report
    while cause:
        cause.stack[:] = [frame for frame in cause.stack if frame.filename != "<internal>"]
        cause = cause.__cause__ or cause.__context__
    report.print()


def run(source):
    try:
        tree = compile(source, "<console>", "exec", ast.PyCF_ONLY_AST)
        exec(compile(ast.Interactive(tree.body), "<console>", "single"), scope)
    except SystemExit:
        print("There is nothing to exit to. Reload the page to start again.")
    except BaseException as error:
        print_error(error)
    sys.stdout.flush()
    sys.stderr.flush()


def describe(name):
    try:
        value = eval(name, scope)
    except Exception:
        return "keyword"
    doc = inspect.getdoc(value) if callable(value) or inspect.ismodule(value) else None
    return doc.splitlines()[0] if doc else type(value).__name__


def complete(before):
    word = re.search(r"[\w.]*$", before)[0]
    completer = rlcompleter.Completer(scope)
    matches = completer.attr_matches(word) if "." in word else completer.global_matches(word) if word else []
    names = sorted({match.rstrip("(): ") for match in matches})
    return json.dumps(
        [{"text": name, "display": name.split(".")[-1], "suffix": "", "description": describe(name)} for name in names]
    )
