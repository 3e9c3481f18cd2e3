import ast
import builtins
import code
import codeop
import inspect
import json
import re
import rlcompleter
import sys

import page

scope = {"__name__": "__main__"}
interpreter = code.InteractiveInterpreter(scope)


def read_line(prompt=""):
    sys.stdout.flush()
    line = page.ask(str(prompt))
    if line is None:
        raise EOFError
    return line


builtins.input = read_line


def is_complete(source):
    try:
        return codeop.compile_command(source.rstrip(" ")) is not None
    except (SyntaxError, ValueError):
        return True


def run(source):
    try:
        interpreter.runcode(compile(ast.Interactive(ast.parse(source, "<console>").body), "<console>", "single"))
    except SyntaxError:
        interpreter.showsyntaxerror()
    sys.stdout.flush()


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
    return [{"text": name, "display": name.split(".")[-1], "suffix": "", "description": describe(name)} for name in names]


lambda method, text: json.dumps(globals()[method](text))
