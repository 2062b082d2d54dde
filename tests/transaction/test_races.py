"""Two jobs that allocate at once on one domain."""

import threading
from concurrent.futures import ThreadPoolExecutor

from tests.support import direct
from tests.support.domains import SRGB, sid

ROUTERS = {"r1": "standard", "r2": "running", "r3": "no_confirm"}
ROUNDS = 25


def test_no_deadlock_and_no_index_twice(lab):
    direct.deploy(lab, {name: {"srgb": SRGB} for name in ROUTERS})
    start = threading.Barrier(2)

    def job(own, members):
        """It knows only its own router's intent, and lists the members in an order of its own."""
        for count in range(1, ROUNDS + 1):
            intents = {name: {} for name in members} | {
                own: {"connected_prefix_sids": [sid(f"10.{own[1]}.0.{n}") for n in range(count)]}
            }
            start.wait(60)
            done = direct.deploy(lab, intents, targets=[own], policy={"verify_timeout": 5})
            assert direct.messages(done.findings) == ""

    with ThreadPoolExecutor(2) as pool:
        for running in [
            pool.submit(job, "r2", ["r1", "r2", "r3"]),
            pool.submit(job, "r3", ["r3", "r2", "r1"]),
        ]:
            running.result()
    indexes = [
        entry["start_sid"]
        for name in ("r2", "r3")
        for entry in direct.gathered(lab, name)["connected_prefix_sids"]
    ]
    assert sorted(indexes) == list(range(2 * ROUNDS))
    # A lock without an unlock was refused: the jobs really met.
    sent = [rpc.name for name in ROUTERS for rpc in lab.rpcs(name)]
    assert sent.count("lock") - sent.count("unlock") > ROUNDS // 2
