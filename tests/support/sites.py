"""The usual small domain: router N has the SRGB, and 192.0.2.N/32 with index N."""

from . import direct
from .domains import SRGB, sid
from .runs import task

ROLE = {"name": "segment_routing.mpls.sr_mpls"}
QUICK = ("-e", "sr_mpls_lock_timeout=1")


def loopback(name, index=None, **more):
    return sid(f"192.0.2.{name[1:]}/32", int(name[1:]) if index is None else index, **more)


def sids(*entries):
    return {"sr_mpls_connected_prefix_sids": list(entries)}


def intent(names, **own):
    """Each host's variables, with its `own` laid over them."""
    return {name: {"sr_mpls_srgb": SRGB, **sids(loopback(name)), **own.get(name, {})} for name in names}


def deploy_usual(lab):
    intents = {name: {"srgb": SRGB, "connected_prefix_sids": [loopback(name)]} for name in lab.routers}
    assert not direct.messages(direct.deploy(lab, intents).findings)
    lab.clear_rpcs()
    return lab


def role(step="deploy", how="import_role", **keywords):
    return {f"ansible.builtin.{how}": {**ROLE, "tasks_from": step, "rolespec_validate": False}, **keywords}


def module(step="deploy", keywords=None, **options):
    return task(f"sr_{step}", keywords=keywords, members="{{ groups.sr_mpls }}", **options)
