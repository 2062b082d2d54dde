"""Add the simulated state to netconfd's replies to get and get-data."""

from __future__ import annotations

from lxml import etree

from ..control_plane.state import Subtree
from ..router import Router
from ..xmltools import NETCONF, YANG, Element, names, parse, select, selectors_below, text_of
from .announce import LIBRARY, Announcement
from .messages import Request

NMDA = f"{YANG}ietf-netconf-nmda"
_MARK = "simulated-state"


class Retrieval:
    """One get or get-data. netconfd's own get-data ignores its filter, so that is asked the older way."""

    def __init__(self, request: Request, router: Router, announcement: Announcement) -> None:
        self._request = request
        self._router = router
        self._is_get = request.name == "get"
        self._filter = request.parameter("filter" if self._is_get else "subtree-filter")
        self._datastore = text_of(request.operation, "{*}datastore", "operational").rpartition(":")[2]
        self._config_filter = text_of(request.operation, "{*}config-filter")
        self._new_library = router.profile.library == "rfc8525"
        served: list[Subtree] = []
        if self._reads_state:
            if request.name in router.profile.state_operations:
                served += router.profile.state
            if self._new_library:
                served.append(announcement.library)
        self._wanted = [subtree for subtree in served if self._asks_for(subtree)]

    @property
    def _reads_state(self) -> bool:
        return self._datastore == "operational" and self._config_filter != "true"

    def _asks_for(self, subtree: Subtree) -> bool:
        selectors = selectors_below(self._filter, subtree.parents)
        return selectors is None or any(names(selector, subtree.tag) for selector in selectors)

    def translated(self) -> bytes | None:
        """The request for netconfd, where it is not the client's own."""
        if self._is_get:
            return None
        parameters = ""
        if self._filter is not None:
            nodes = "".join(etree.tostring(node, encoding="unicode") for node in self._filter)
            parameters = f'<filter type="subtree">{nodes}</filter>'
        if xpath := self._request.operation.findall("{*}xpath-filter"):
            selection = etree.Element(f"{{{NETCONF}}}filter", nsmap=xpath[0].nsmap)  # type: ignore[arg-type]
            selection.attrib.update({"type": "xpath", "select": text_of(xpath[0], ".")})
            parameters = etree.tostring(selection, encoding="unicode")
        if mode := text_of(self._request.operation, "{*}with-defaults"):
            parameters += f'<with-defaults xmlns="{YANG}ietf-netconf-with-defaults">{mode}</with-defaults>'
        if self._reads_state:
            return self._request.instead(f"<get>{parameters}</get>")
        source = "running" if self._datastore in ("operational", "intended") else self._datastore
        return self._request.instead(f"<get-config><source><{source}/></source>{parameters}</get-config>")

    async def complete(self, reply: bytes) -> bytes:
        if self._is_get and not self._wanted and not self._new_library:
            return reply
        root = parse(reply)
        data = root.find(f"{{{NETCONF}}}data")
        if data is None:
            return reply
        if self._new_library:
            data[:] = [node for node in data if node.tag != f"{{{LIBRARY}}}modules-state"]
        if not self._is_get:
            data = _as_nmda(root, data, keep_content=self._config_filter != "false")
        # The state is long and already text, so it takes the place of marks and is never parsed.
        texts: list[str] = []
        view = await self._router.viewpoint()
        for subtree in self._wanted:
            selectors = selectors_below(self._filter, subtree.parents)
            text = subtree.render(view)
            if text := text if selectors is None else select(text, subtree.tag, selectors):
                parent = _descend(data, subtree.parents)
                parent[:] = [node for node in parent if node.tag != subtree.tag]
                parent.append(etree.Comment(f"{_MARK} {len(texts)}"))
                texts.append(text)
        document = etree.tostring(root, encoding="unicode")
        for number, text in enumerate(texts):
            for old, new in self._router.faults.renamed.items():
                text = text.replace(old, new)
            document = document.replace(f"<!--{_MARK} {number}-->", text)
        return document.encode()


def _child(parent: Element, tag: str) -> Element:
    return etree.SubElement(parent, tag, nsmap={None: etree.QName(tag).namespace})  # type: ignore[dict-item]


def _descend(node: Element, path: tuple[str, ...]) -> Element:
    for tag in path:
        child = node.find(tag)
        node = _child(node, tag) if child is None else child
    return node


def _as_nmda(root: Element, data: Element, keep_content: bool) -> Element:
    renamed = _child(root, f"{{{NMDA}}}data")
    if keep_content:
        renamed.extend(list(data))
    root.remove(data)
    return renamed
