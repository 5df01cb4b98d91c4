"""Refuses, in words, an argument that would otherwise fail somewhere deep inside a function."""

from __future__ import annotations

import errno
import os
from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime
from functools import wraps
from inspect import signature
from pathlib import Path
from reprlib import repr as short_repr
from types import NoneType, UnionType
from typing import Any, ParamSpec, TypeVar, get_args, get_origin, get_type_hints

from crewdesk._model.errors import InputError

AnyPath = str | os.PathLike[str]

_Arguments = ParamSpec("_Arguments")
_Answer = TypeVar("_Answer")

_WORDS: dict[object, str] = {
    str: "text",
    bool: "True or False",
    int: "a whole number",
    float: "a number",
    date: "a date",
    os.PathLike: "a path",
    Iterable: "a list of texts",
    Mapping: "a dict of texts",
    Callable: "a function",
    NoneType: "None",
}


def checked(function: Callable[_Arguments, _Answer]) -> Callable[_Arguments, _Answer]:
    """Hold each argument to its annotation."""

    @wraps(function)
    def call(*values: _Arguments.args, **named: _Arguments.kwargs) -> _Answer:
        hints = get_type_hints(function)
        for name, value in signature(function).bind(*values, **named).arguments.items():
            _check(name, value, hints[name])
        return function(*values, **named)

    return call


def _check(name: str, value: Any, hint: Any) -> None:
    kinds = [get_origin(one) or one for one in (get_args(hint) if isinstance(hint, UnionType) else [hint])]
    if not any(_is_of(kind, value) for kind in kinds):
        expected = " or ".join(_WORDS[kind] for kind in kinds)
        raise InputError(f"The argument “{name}” must be {expected}, not {short_repr(value)}.")
    if os.PathLike in kinds and value is not None and not _is_possible(value):
        raise InputError(
            f"The path {short_repr(os.fspath(value))} is too long, circular, or has a forbidden character."
        )


def _is_of(kind: Any, value: Any) -> bool:
    if kind is Mapping:
        return isinstance(value, Mapping) and all(isinstance(text, str) for pair in value.items() for text in pair)
    if kind is date and isinstance(value, datetime):
        return False  # It cannot be compared with a date.
    return isinstance(value, {float: (int, float), bool: int}.get(kind, kind))


def _is_possible(path: AnyPath) -> bool:
    try:
        Path(path).stat()
    except ValueError:
        return False
    except OSError as error:
        return error.errno not in (errno.ENAMETOOLONG, errno.ELOOP)
    return True
