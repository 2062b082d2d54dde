"""Small pieces of configuration and of reading, for tests that drive the lab with plain ncclient."""

from __future__ import annotations

from typing import Any

from .xmltools import NETCONF, ROUTING, SR, SR_MPLS, YANG, Element, leaves, local_name, parse


def routing(content: str) -> str:
    return f'<routing xmlns="{ROUTING}">{content}</routing>'


def sr_mpls(content: str) -> str:
    return f'<segment-routing xmlns="{SR}"><sr-mpls xmlns="{SR_MPLS}">{content}</sr-mpls></segment-routing>'


def blocks(*bounds: tuple[int, int], container: str = "srgb", entry: str = "srgb") -> str:
    entries = (leaves({entry: leaves({"lower-bound": low, "upper-bound": high})}) for low, high in bounds)
    return leaves({container: "".join(entries)})


def sid(prefix: str, start: int, extra: str = "", algorithm: str = "shortest-path") -> str:
    identity = f'xmlns:cmn="{YANG}ietf-segment-routing-common">cmn:prefix-sid-algorithm-{algorithm}'
    return f"<prefix>{prefix}</prefix><algorithm {identity}</algorithm><start-sid>{start}</start-sid>{extra}"


def connected(*sids: str) -> str:
    entries = "".join(leaves({"connected-prefix-sid": entry}) for entry in sids)
    return leaves({"bindings": leaves({"connected-prefix-sid-map": entries})})


def local(entry: str) -> str:
    return leaves({"bindings": leaves({"local-prefix-sid": leaves({"local-prefix-sid": entry})})})


def policy(name: str, *sids: str) -> str:
    entries = "".join(leaves({"mapping-entry": entry}) for entry in sids)
    content = leaves({"name": name, "entries": entries})
    return leaves({"bindings": leaves({"mapping-server": leaves({"policy": content})})})


def igp(protocol: str, content: str, name: str = "core") -> str:
    """In `content`, `xmlns="SR"` stands for the namespace of the protocol's SR module."""
    module = protocol[:4]
    namespace = f"{YANG}ietf-{module}"
    content = content.replace('xmlns="SR"', f'xmlns="{namespace}-sr-mpls"')
    return (
        f'<control-plane-protocols><control-plane-protocol><type xmlns:p="{namespace}">p:{protocol}</type>'
        f'<name>{name}</name><{module} xmlns="{namespace}">{content}</{module}>'
        "</control-plane-protocol></control-plane-protocols>"
    )


def switches(content: str) -> str:
    return f'<segment-routing xmlns="SR">{content}</segment-routing>'


def edit(client: Any, content: str, target: str = "candidate") -> None:
    client.edit_config(f'<config xmlns="{NETCONF}">{routing(content)}</config>', target=target)


def commit(client: Any, *contents: str) -> None:
    for content in contents:
        edit(client, content)
    client.commit()


def get(client: Any, subtree: str) -> Element:
    return parse(client.get(("subtree", subtree)).xml.encode())[0]


def records(data: Element, path: str) -> list[dict[str, str]]:
    return [{local_name(leaf): leaf.text or "" for leaf in entry} for entry in data.iterfind(path)]


def sid_db(client: Any) -> list[dict[str, str]]:
    """The rows of prefixes."""
    rows = records(get(client, routing(sr_mpls("<sid-db/>"))), ".//{*}sid-db/{*}sid")
    return [row for row in rows if "adjacency" not in row["target"]]
