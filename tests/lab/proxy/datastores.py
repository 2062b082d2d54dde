"""A write to running beside a candidate, which netconfd cannot offer and the proxy composes."""

from __future__ import annotations

from copy import deepcopy

from lxml import etree

from ..xmltools import NETCONF
from .edits import Exchange
from .messages import Request, rpc_error, succeeded


async def _content(request: Request, exchange: Exchange, datastore: str) -> str:
    reply = await exchange(request.instead(f"<get-config><source><{datastore}/></source></get-config>"))
    return reply.decode().partition("<data>")[2].rpartition("</data>")[0]


async def edit_running(request: Request, exchange: Exchange, confirm_pending: bool) -> bytes:
    """Write through the candidate, which is safe only while that would commit nothing else."""
    running = await _content(request, exchange, "running")
    if confirm_pending or running != await _content(request, exchange, "candidate"):
        return request.reply(rpc_error("in-use", "a transaction on the candidate is in progress"))
    rpc = deepcopy(request.operation.getroottree().getroot())
    for target in rpc.iterfind("*/{*}target/{*}running"):
        target.tag = f"{{{NETCONF}}}candidate"
    reply = await exchange(etree.tostring(rpc))
    if succeeded(reply):
        reply = await exchange(request.instead("<commit/>"))
    if not succeeded(reply):
        await exchange(request.instead("<discard-changes/>"))
    return reply
