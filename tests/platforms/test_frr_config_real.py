"""A real FRR takes each edit and its undo through vtysh, and then shows what was predicted."""

import pytest

from plugins.plugin_utils._drivers.vtysh.requests import batches
from plugins.plugin_utils._model.changes import compare, describe
from plugins.plugin_utils._model.errors import IntentError
from plugins.plugin_utils._platforms.frr.running_config import REQUESTS
from plugins.plugin_utils._platforms.restore import native_differences
from tests.platforms.frr_config_support import (
    ISIS,
    OSPF,
    area,
    dialect_of,
    isis,
    links,
    ospf,
    planned,
    sid,
    sids,
)
from tests.platforms.frr_router import running_frr

pytestmark = pytest.mark.igp

USERS_TI_LFA = """\
interface eth2
 ip router isis core
 isis fast-reroute ti-lfa level-1 node-protection link-fallback
 isis fast-reroute ti-lfa level-2
"""
IPV6_SID = {"prefix": "2001:db8::1/128", "start_sid": 6}
ISIS_STEPS = [
    (
        "merged",
        {"srgb": ["20000-27999"], **sids(sid(1, 1, last_hop_behavior="no-php")), **isis(enabled=True)},
    ),
    ("replaced", {"srlb": ["14000-14999"], **sids(sid(1, 1), sid(2, 2, anycast=True), IPV6_SID)}),
    ("replaced", {"srgb": ["40000-49999"], **sids(sid(1, 40007, value_type="absolute"), sid(2, 9000))}),
    ("replaced", {"srgb": ["16000-23999"], **sids(sid(1, 9, last_hop_behavior="explicit-null"))}),
    ("replaced", {"srlb": ["15000-15999"]}),
    ("merged", isis(interfaces=links(eth1=True, eth2=False))),
    ("merged", isis(enabled=False)),
    ("replaced", {"srgb": ["50000-57999"], **sids(sid(1, 10)), **isis(enabled=True)}),
    ("deleted", None),
    ("deleted", isis(enabled=True, interfaces=links(eth1=True))),
]
OSPF_STEPS = [
    (
        "merged",
        {"srgb": ["20000-27999"], **sids(sid(1, 1, last_hop_behavior="explicit-null")), **ospf(enabled=True)},
    ),
    ("replaced", {"srlb": ["14000-14999"], **sids(sid(1, 1, last_hop_behavior="no-php"))}),
    ("replaced", {"srgb": ["40000-49999"], "srlb": [], **sids(sid(2, 9000))}),
    ("replaced", {"srgb": ["16000-23999"], **sids(sid(1, 6))}),
    ("merged", ospf(areas=area(eth1=True, eth2=True), enabled=True)),
    ("replaced", {**sids(), **ospf(enabled=False)}),
    ("replaced", {"srgb": ["50000-57999"], **sids(sid(1, 10)), **ospf(enabled=True)}),
    ("merged", ospf(areas=area(eth1=False, eth2=False), enabled=True)),
    ("deleted", None),
]
BOTH_STEPS = [
    ("merged", {"srgb": ["40000-47999"], "srlb": ["14000-14999"], **sids(sid(1, 1)), **ospf(enabled=True)}),
    ("merged", {"srgb": [], **isis(enabled=True, srgb=["20000-27999"]), **sids(IPV6_SID)}),
    ("replaced", {"srlb": ["13000-13999"], **sids(sid(1, 5, last_hop_behavior="no-php"))}),
    ("replaced", {**isis(enabled=True, srgb=["60000-67999"]), **ospf(enabled=True, srgb=["70000-77999"])}),
    ("replaced", {"srlb": [], **ospf(enabled=False)}),
]


class Router:
    def __init__(self, vtysh):
        self.vtysh = vtysh
        self.dialect = dialect_of(vtysh.show("show version").split()[1])

    def text(self):
        return sorted(self.vtysh.show("show running-config").splitlines())

    def read(self):
        return self.dialect.read_replies([self.vtysh.show(own.content).encode() for own in REQUESTS])

    def apply(self, edit, *, is_strict=True):
        for batch in batches(edit):
            done = self.vtysh.configure(batch.daemon, f"{batch.lines}\n")
            assert not is_strict or (done.returncode, done.stdout + done.stderr) == (0, ""), edit

    def reach(self, wanted):
        """There, back twice, and there again."""
        found, text = self.read(), self.text()
        edit, undo = self.dialect.edit(found, wanted), self.dialect.edit(wanted, found)
        assert edit
        self.apply(edit)
        for is_first in (True, False):
            self.apply(undo, is_strict=is_first)
            assert self.text() == text, undo
        self.apply(edit)
        now = self.read()
        assert not list(describe(compare(now.config, wanted.config))), edit
        assert (native_differences(now, wanted), now.unknown_nodes) == ([], ())
        return now


@pytest.mark.parametrize(
    ("startup", "steps"),
    [
        ({"isisd": ISIS + USERS_TI_LFA}, ISIS_STEPS),
        ({"ospfd": OSPF}, OSPF_STEPS),
        ({"isisd": ISIS, "ospfd": OSPF}, BOTH_STEPS),
    ],
    ids=["isis", "ospf", "both"],
)
def test_each_change_its_undo_and_a_restore(tmp_path, startup, steps):
    with running_frr(tmp_path, startup) as vtysh:
        router = Router(vtysh)
        dialect, backups = router.dialect, []
        for state, intent in steps:
            backups.append((router.read(), router.text()))
            now = router.reach(planned(dialect, backups[-1][0], state, intent))
            assert not dialect.edit(now, planned(dialect, now, state, intent))
        for saved, text in (backups[2], backups[0]):
            router.reach(dialect.restored(router.read(), saved))
            assert router.text() == text
    # FRR keeps a block in its configuration that zebra did not give it.
    assert "Unable to assign" not in (tmp_path / "zebra.log").read_text()


def test_the_undo_revives_an_ospf_that_lost_its_block(tmp_path):
    """A newer release would take this change, and 8.4.4 stops SR and forgets the SID."""
    sr = " segment-routing global-block 16000 23999 local-block 30000 30999\n segment-routing on\n"
    with running_frr(tmp_path, {"ospfd": OSPF}) as vtysh:
        router, newer = Router(vtysh), dialect_of("10.3")
        vtysh.configure("ospfd", f"router ospf\n{sr} segment-routing prefix 192.0.2.1/32 index 1\n")
        found, text, intent = router.read(), router.text(), {"srgb": ["16000-27999"]}
        with pytest.raises(IntentError, match="cannot move the end"):
            planned(dialect_of("8.4.4"), found, "replaced", intent)
        wanted = planned(newer, found, "replaced", intent)
        router.apply(newer.edit(found, wanted), is_strict=False)
        router.apply(newer.edit(wanted, found))
        assert router.text() == text


def test_no_secret_or_description_leaves_the_router(tmp_path):
    more = " area-password clear SECRET\ninterface eth1\n description net SECRET\n isis password md5 SECRET\n"
    keys = "interface eth1\n ip ospf message-digest-key 1 md5 SECRET\n ip ospf authentication-key SECRET\n"
    with running_frr(tmp_path, {"isisd": ISIS + more, "ospfd": OSPF + keys}) as vtysh:
        assert vtysh.show("show running-config").count("SECRET") == 5
        assert not any("SECRET" in vtysh.show(own.content) for own in REQUESTS)
        assert Router(vtysh).read().own_addresses == {"192.0.2.1", "192.0.2.2", "2001:db8::1", "2001:db8::2"}


def test_an_ospf_that_was_refused_its_blocks_is_started_again(tmp_path):
    with running_frr(tmp_path, {"isisd": ISIS, "ospfd": OSPF}) as vtysh:
        router = Router(vtysh)
        blocks = "segment-routing global-block 16000 23999 local-block 14000 14999"
        vtysh.configure("isisd", f"router isis core\n {blocks}\n segment-routing on\n")
        lines = ("on", "node-msd 8", "prefix 192.0.2.1/32 index 1")
        vtysh.configure("ospfd", "router ospf\n" + "".join(f" segment-routing {line}\n" for line in lines))
        found = router.read()
        assert not found.config.ospf
        intent = ospf(enabled=True, srgb=["40000-47999"])
        wanted = planned(router.dialect, found, "merged", intent)
        router.apply(router.dialect.edit(found, wanted))
        assert native_differences(router.read(), wanted) == []
        assert " segment-routing node-msd 8" in router.text()
