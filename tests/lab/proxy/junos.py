"""Junos's NETCONF. Its two modes also take the two sides of each question that the notes leave open."""

from __future__ import annotations

import re
from copy import deepcopy

from lxml import etree

from ..control_plane.junos import instance_name
from ..control_plane.junos_state import ANSWERS
from ..xmltools import JUNOS, NETCONF, YANG, Element, all_at, local_name, nested, parse, select, text_at
from .edits import OPERATION, Edit, is_removed, merged_into, twin
from .messages import OK, Request, rpc_error, succeeded
from .vendor_server import VendorServer, refusal

XNM = "http://xml.juniper.net/xnm/1.1/xnm"
RELEASE = "http://xml.juniper.net/junos/24.4R1/junos"
_INACTIVE = {False: ("inactive", "inactive"), True: ("{http://yang.juniper.net/junos/jcmd}active", "false")}
_INSERT = f"{{{YANG}1}}insert"
_MATCH_TYPES = ("exact", "orlonger")


class Junos(VendorServer):
    @property
    def _is_compliant(self) -> bool:
        return self._profile.is_variant

    async def execute(self, request: Request) -> bytes:
        if request.name.removeprefix("get-") in ANSWERS:
            return await self._state(request)
        match request.name:
            case "get-config" | "get-configuration":
                return await self._configuration(request)
            case "get-commit-information":
                comment = nested("comment", "commit confirmed, rollback in 2mins")
                pending = f"{comment}<rollback-pending/>" if self._router.confirmed_commit.is_pending else ""
                return request.reply(
                    nested("commit-information/commit-history", f"<user>lab</user>{pending}")
                )
            case "get-route-engine-information":
                return request.reply(
                    nested("route-engine-information/route-engine/mastership-state", "master")
                )
            case "get" | "cancel-commit":
                return refusal(request, "syntax error")
            case "edit-config" if Edit.is_one(request):
                return await self._edit(Edit(request))
            case "validate" | "commit":
                return await self._check_and_execute(request)
        return await super().execute(request)

    def rewrite_reply(self, reply: bytes) -> bytes:
        if "no_message_id" in self._router.faults.active:
            reply = re.sub(rb' message-id="[^"]*"', b"", reply, count=1)
        if not self._is_compliant:
            return re.sub(rb"(<error-message[^>]*>)([^<]*)", rb"\1\n\2\n", reply)
        plain = parse(reply)
        root = etree.Element(plain.tag, nsmap={"nc": NETCONF, "junos": RELEASE})
        root.attrib.update(plain.attrib)
        root.extend(list(plain))
        return etree.tostring(root)

    async def _configuration(self, request: Request) -> bytes:
        is_own_rpc, marks = request.name == "get-configuration", self._router.faults.marks
        source = request.parameter("source/*")
        datastore = request.operation.get("database", "candidate") if source is None else local_name(source)
        text = ""
        for root in all_at(await self._stored(datastore.replace("committed", "running")), "configuration"):
            if request.operation.get("inherit"):
                marks.inherit(root, f"{{{RELEASE}}}group")
            else:
                marks.name_group(root)
            for node in marks.deactivated(root):
                node.set(*_INACTIVE[self._is_compliant])
            shown = root if self._is_compliant else _in_default_mode(root)
            text = etree.tostring(shown, encoding="unicode")
            selection = request.operation if is_own_rpc else request.parameter("filter")
            if selection is not None and len(selection):
                text = select(text, shown.tag, list(selection))
        if not self._is_compliant:
            stamp = f'xmlns:junos="{RELEASE}" junos:commit-user="lab"'
            text = (text or f'<configuration xmlns="{XNM}"/>').replace(
                "<configuration ", f"<configuration {stamp} "
            )
        return request.reply(text if is_own_rpc else nested("data", text))

    async def _edit(self, edit: Edit) -> bytes:
        warnings, moved = "", list[tuple[Element, Element]]()
        if not self._is_compliant:
            edit.config[:] = [_as_in_schema(root) for root in edit.config]
        for node, old in list(merged_into(edit.config, await edit.stored(self._exchange))):
            for child in list(node):
                if is_removed(child) and twin(child, old) is None and not self._is_compliant:
                    warnings += rpc_error("", "statement not found", severity="warning")
                    node.remove(child)
                elif child.attrib.pop(_INSERT, "") == "first":
                    # netconfd loses the position at the commit, so the others are written again after it.
                    moved += ((node, deepcopy(other)) for other in old.iterchildren(child.tag))
        for node, other in moved:
            await super().execute(_removing(edit, node, other))
            node.append(other)
        reply = await super().execute(edit.request)
        is_warned = warnings and succeeded(reply)
        return edit.request.reply(nested("load-configuration-results", warnings + OK)) if is_warned else reply

    async def _check_and_execute(self, request: Request) -> bytes:
        if fault := _commit_fault(self._router.faults.marks.effective(await self._stored("candidate"))):
            error = f'<xnm:error xmlns="{XNM}" xmlns:xnm="{XNM}">{nested("message", fault)}</xnm:error>'
            return (
                refusal(request, fault)
                if self._is_compliant
                else request.reply(nested("commit-results", error))
            )
        for timeout in all_at(request.operation, "confirm-timeout"):
            # It keeps whole minutes, and the notes do not say how it rounds.
            timeout.text = str(int(timeout.text or "") // 60 * 60 or 1)
            request = Request.read(etree.tostring(request.operation.getroottree()))
        if request.name == "validate":
            self._router.confirmed_commit.confirm()
        reply = await super().execute(request)
        if self._is_compliant or not succeeded(reply):
            return reply
        success = "<commit-success/>" if request.name == "commit" else "<commit-check-success/>"
        return request.reply(
            nested("commit-results", nested("routing-engine", f"<name>re0</name>{success}") + OK)
        )

    async def _state(self, request: Request) -> bytes:
        name = request.name.removeprefix("get-")
        in_other_spelling = ("extensive", "detail") if self._is_compliant else ("verbosity_level", "level")
        if any(map(request.has, in_other_spelling)):
            return refusal(request, "syntax error")
        view, protocol = await self._router.viewpoint(), "isis" if name.startswith("isis") else "ospfv2"
        wanted = instance_name(protocol, text_at(request.operation, "igp-instance", "default"))
        igps = (
            igp for igp in view.domain.configs[view.router].instances if igp.enabled and igp.name == wanted
        )
        content = "".join(ANSWERS[name](view, igp) for igp in igps)
        text = f'<{name} xmlns="{RELEASE}-routing">{content}</{name}>'
        for old, new in self._router.faults.renamed.items():
            text = text.replace(old, new)
        return request.reply(text)


def _removing(edit: Edit, parent: Element, item: Element) -> Request:
    """An edit that deletes an item of a leaf-list, from a parent in `edit`."""
    removal, branch = Edit(edit.request), deepcopy(item)
    branch.set(OPERATION, "delete")
    # Up to <config>, which is in an operation in an <rpc>.
    for node in [parent, *parent.iterancestors()][:-3]:
        above = etree.Element(node.tag)
        above.extend([*map(deepcopy, all_at(node, "name")), branch])
        branch = above
    removal.config[:] = [branch]
    return removal.request


def _commit_fault(data: Element) -> str | None:
    defined = {
        text_at(node, "name") for node in all_at(data, "configuration/policy-options/policy-statement")
    }
    for igp in all_at(data, "configuration/protocols/*"):
        for name in (*all_at(igp, "export"), *all_at(igp, "source-packet-routing/prefix-segment")):
            if name.text not in defined:
                return f"Policy error: Policy {name.text} referenced but not defined"
        if all(
            text_at(igp, f"source-packet-routing/{node}/index-range") for node in ("srgb", "node-segment")
        ):
            return "srgb and node-segment index-range exclude each other"
    return None


def _copy(node: Element, namespace: str) -> Element:
    tag, nsmap = f"{{{namespace}}}{local_name(node)}", {None: namespace}
    copy = etree.Element(tag, node.attrib, nsmap)  # type: ignore[arg-type]
    copy.text = node.text
    copy.extend(_copy(child, namespace) for child in node)
    return copy


def _in_default_mode(root: Element) -> Element:
    shown = _copy(root, XNM)
    for ident in list(shown.iter("{*}choice-ident")):
        ident.tag, ident.text = f"{{{XNM}}}{ident.text}", None
    etree.strip_elements(shown, "{*}choice-value")
    return shown


def _as_in_schema(root: Element) -> Element:
    stored = etree.Element(f"{{{JUNOS}root}}configuration")
    stored.extend(_copy(part, JUNOS + local_name(part)) for part in root)
    for node in list(stored.iter()):
        if position := node.attrib.pop("insert", ""):
            node.set(_INSERT, position)
        if (kind := local_name(node)) in _MATCH_TYPES:
            node.tag, node.text = f"{{{JUNOS}policy-options}}choice-ident", kind
            node.addnext(etree.Element(f"{{{JUNOS}policy-options}}choice-value"))
    return stored
