"""Which of FRR's lines are read, in a saved file as in a router's reply."""

from __future__ import annotations

from ..._tree.cli.builder import sections

SECTIONS = sections(
    "hostname", "interface * ip,ipv6,isis,vrf,shutdown", "router isis,ospf", "segment-routing"
)
PASSED_OVER = (r"^segment-routing (traffic-eng )?$", r"^segment-routing traffic-eng ", r" dataplane ")


def opens_a_vrf_block(words: list[str]) -> bool:
    is_block = words[:1] in (["router"], ["interface"])
    return is_block and len(words) > 3 and words[-2] == "vrf" and words[-1] != "default"


def respell(words: list[str]) -> list[str]:
    if opens_a_vrf_block(words):
        # No section starts so. Its name would otherwise read as one of the default VRF.
        return words[-2:]
    return words[:-2] if words[-2:] == ["vrf", "default"] and len(words) > 2 else words
