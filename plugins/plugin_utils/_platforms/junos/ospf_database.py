"""Prefix SIDs from the Extended Prefix LSAs of OSPF's link-state database (RFC 7684, RFC 8665)."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator, Mapping

from ..._model.errors import DocumentError
from ..._model.operational import SidBinding
from ..._model.scalars import uint8, uint32
from ..._model.server import Request
from ..._tree.document import Node
from ..._tree.values import prefix_from
from ..._tree.xml_reader import check_length, lxml_root
from ..common.state_rows import address_or_none, sid_row
from .document import ANY

ROOT = "ospf-database-information"
# The order of its children matters, so it must reach `read` as unread XML.
LSA_BODY = "ospf-opaque-area-lsa"

_MAX_AGE = "3600"
# The opaque type is the first byte of an LSA's id.
_EXTENDED_PREFIX_ID = "7."
_PREFIX_TLV, _SID_TLV = "extended prefix", "prefix sid"
_INTRA_AREA = "1"
# Junos gives a TLV's fields as the CLI's text: "Prefix Length (2), length 1:", and then the value.
_HEADING = re.compile(r"(?<!\S)([A-Za-z][A-Za-z/ -]{0,40}) \([0-9]+\),\s+length [0-9]+:")
_KEPT_LSAS = 1 << 16


def request(instance: str) -> Request:
    """Clients send the options as flags, and the schema asks for leaves."""
    leaves = Request(f"{instance}<level>detail</level><lsa-type>opaque-area</lsa-type>", f"get-{ROOT}")
    return leaves._replace(content=f"{instance}<detail/><opaque-area/>", otherwise=leaves)


def read(reply: Node, instance: str) -> list[SidBinding] | None:
    """None where it shows no opaque LSA: a router that runs SR has some of its own."""
    lsas = reply.all(ANY, f"{ROOT}/ospf-database")
    check_length(len(lsas))
    rows: list[SidBinding] = []
    for lsa in lsas:
        lsa_id = (lsa.leaf(ANY, "lsa-id") or "").lstrip("*")
        is_opaque = lsa.leaf(ANY, "lsa-type") == "OpaqArea"
        if is_opaque and lsa_id.startswith(_EXTENDED_PREFIX_ID) and lsa.leaf(ANY, "age") != _MAX_AGE:
            source = address_or_none(lsa.leaf(ANY, "advertising-router"))
            bodies = tuple(body.content for body in lsa.all(ANY, LSA_BODY))
            try:
                rows += _lsa_rows(bodies, source, instance)
            except (ValueError, DocumentError) as error:
                raise DocumentError(f"the LSA {lsa_id} of {source}: {error}") from None
    has_opaque = any(lsa.leaf(ANY, "lsa-type") == "OpaqArea" and lsa.leaf(ANY, "lsa-id") for lsa in lsas)
    return rows if has_opaque else None


# Every router of an area has the same LSAs.
@functools.lru_cache(_KEPT_LSAS)
def _lsa_rows(bodies: tuple[bytes, ...], source: str | None, instance: str) -> tuple[SidBinding, ...]:
    tlvs: list[tuple[str, dict[str, str]]] = []
    for name, value in (field for body in bodies for field in _fields(body)):
        if name.startswith(_PREFIX_TLV) or name == _SID_TLV:
            tlvs.append((name, {}))
        elif "sid" in name.split() and (not tlvs or (name != "sid" and tlvs[-1][0] == _PREFIX_TLV)):
            raise DocumentError(f"it has {name}")
        elif tlvs:
            tlvs[-1][1].setdefault(name, value)
    if not tlvs or tlvs[0][0] == _SID_TLV:
        raise DocumentError("it has no Extended Prefix TLV")
    rows = []
    prefix_fields = None
    for name, fields in tlvs:
        if name != _SID_TLV:
            # A range is a mapping, which is read from the mapping database.
            prefix_fields = fields if name == _PREFIX_TLV else None
            if prefix_fields and "sid" in prefix_fields:
                raise DocumentError("it has a SID outside a Prefix Sid TLV")
        elif prefix_fields is not None and "label" not in fields:
            rows.append(_row(prefix_fields, fields, source, instance))
    return tuple(rows)


def _fields(body: bytes) -> Iterator[tuple[str, str]]:
    """Each TLV's name and each field in order, whether the elements are nested or side by side."""
    printed = ""
    for element in lxml_root(body).iter("{*}tlv-type-name", "{*}formatted-tlv-data"):
        text = element.text or ""
        printed += (
            f"\n{text.strip()} (0), length 0:" if element.tag.endswith("tlv-type-name") else f"\n{text}"
        )
    parts = _HEADING.split(printed)[1:]
    for name, value in zip(parts[::2], parts[1::2], strict=True):
        yield name.lower(), value.strip()


def _row(prefix: Mapping[str, str], sid: Mapping[str, str], source: str | None, instance: str) -> SidBinding:
    try:
        return sid_row(
            prefix_from(prefix["prefix"], uint8(prefix["prefix length"])),
            uint32(sid["sid"]),
            uint8(sid["algorithm"]),
            # A SID from another area is advertised by the border router, which is not its owner.
            source if prefix["route type"] == _INTRA_AREA else None,
            instance,
        )
    except KeyError as error:
        raise DocumentError(f"it lacks the field {error}") from None
