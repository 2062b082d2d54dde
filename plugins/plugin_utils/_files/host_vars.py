"""Puts a router's configuration into its host_vars file, and leaves the rest of that file as it is."""

from __future__ import annotations

import re
from pathlib import Path

import yaml

from .._model.config import Config
from .._model.errors import SrMplsError, quote
from .._model.shapes import SECTIONS
from .._model.text import decode
from .yaml_text import VARIABLE_STEM, host_variables

_OURS = {VARIABLE_STEM + section for section in SECTIONS}
# In the order that Ansible looks; it reads only the first that exists.
_SUFFIXES = ("", ".yml", ".yaml", ".json")
_LONGEST_NAME_BYTES = 250


def path_for(folder: Path, host: str) -> Path:
    if re.search(r"[/\x00-\x1f]", host) or host.startswith(".") or len(host.encode()) > _LONGEST_NAME_BYTES:
        raise SrMplsError(f"the host name {quote(host)} cannot be a file name in host_vars")
    candidates = (folder / f"{host}{suffix}" for suffix in _SUFFIXES)
    path = next((path for path in candidates if path.exists()), folder / f"{host}.yml")
    return path / "sr_mpls.yml" if path.is_dir() else path


def read(path: Path) -> str | None:
    try:
        return decode(path.read_bytes(), str(path))
    except FileNotFoundError:
        return None
    except OSError as error:
        raise SrMplsError(f"cannot read {path}: {error.strerror}") from None


def updated(path: Path, old: str | None, config: Config) -> str:
    """The text is edited rather than loaded and dumped, which would lose comments and vault tags."""
    ours = host_variables(config)
    if old is None:
        return f"---\n{ours}"
    if "\r\n" in old:
        ours = ours.replace("\n", "\r\n")
    spans = _our_spans(path, old)
    if not spans:
        spans = [(len(old), len(old))]
        ours = ours if old.endswith("\n") or not old else f"\n{ours}"
    kept = [
        old[end:start]
        for (_start, end), (start, _end) in zip(spans, [*spans[1:], (len(old), 0)], strict=True)
    ]
    new = old[: spans[0][0]] + ours + "".join(kept)
    # An anchor inside our variables, or an end-of-document mark, would leave a broken file.
    _our_spans(path, new)
    return new


def our_part(path: Path, text: str) -> str:
    return "".join(text[start:end] for start, end in _our_spans(path, text))


def _our_spans(path: Path, text: str) -> list[tuple[int, int]]:
    refusal = f"{path} cannot be edited safely, so it was left alone"
    if text.startswith("$ANSIBLE_VAULT"):
        raise SrMplsError(f"{refusal}: it is encrypted")
    try:
        root = yaml.compose(text, Loader=yaml.SafeLoader)
    except yaml.YAMLError as error:
        raise SrMplsError(f"{refusal}: {' '.join(str(error).split())}") from None
    if root is None or (isinstance(root, yaml.ScalarNode) and not root.value):
        return []
    if not isinstance(root, yaml.MappingNode) or root.flow_style or root.value[0][0].start_mark.column:
        raise SrMplsError(f"{refusal}: it is not a YAML mapping with each variable at the start of a line")
    starts = [key.start_mark.index for key, _value in root.value]
    ends = [*starts[1:], root.end_mark.index]
    return [
        # Comments after a value are about what follows.
        (start, start + len(re.sub(r"(?m)(^[ \t]*(#.*)?\r?\n)+\Z", "", text[start:end])))
        for (key, _value), start, end in zip(root.value, starts, ends, strict=True)
        if isinstance(key.value, str) and key.value in _OURS
    ]
