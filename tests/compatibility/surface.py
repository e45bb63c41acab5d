"""Lists what Estiva offers by name, so that a release can be held to an earlier one's list."""

import inspect
import re
import subprocess

COMMANDS = ["plan", "check", "certify", "batch", "report", "template", "bench", "tune", "serve"]


def flags_of(program):
    """Each is also a config key, where the command takes a config."""
    for command in COMMANDS:
        said = subprocess.check_output([program, command, "--help"], text=True)
        if "--help-search" in said:
            said += subprocess.check_output([program, command, "--help-search"], text=True)
        yield command, sorted(set(re.findall(r"^  (--[a-z-]+)", said, re.MULTILINE)))


def routes_of(document):
    def name_of(parameter):
        if "$ref" in parameter:
            parameter = document["components"]["parameters"][parameter["$ref"].split("/")[-1]]
        return parameter["name"]

    for path, methods in document["paths"].items():
        for method, operation in methods.items():
            if method != "parameters":
                yield f"{method} {path}", sorted(map(name_of, operation.get("parameters", [])))


def fields_in(value, path=""):
    """The path and the type of every value in an answer that is not null."""
    if isinstance(value, dict):
        return {it for key, part in value.items() for it in fields_in(part, f"{path}.{key}")}
    if isinstance(value, list):
        return {it for part in value for it in fields_in(part, f"{path}[]")}
    kinds = {bool: "flag", int: "number", float: "number", str: "text"}
    return set() if value is None else {f"{path} {kinds[type(value)]}"}


def python_names_of(package):
    """An argument that can be given by position is listed with that position."""

    def arguments_of(function):
        for i, it in enumerate(inspect.signature(function).parameters.values()):
            if it.kind != it.VAR_KEYWORD:
                yield it.name if it.kind == it.KEYWORD_ONLY else f"{i}:{it.name}"

    for name in package.__all__:
        thing = getattr(package, name)
        if inspect.isfunction(thing):
            yield name, list(arguments_of(thing))
        elif inspect.isclass(thing) and not issubclass(thing, BaseException):
            members = [it for it in dir(thing) if not it.startswith("_")]
            yield name, sorted({*arguments_of(thing), *members})
        else:
            yield name, []
