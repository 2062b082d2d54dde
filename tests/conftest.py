import os
from pathlib import Path

import pytest

pytest.register_assert_rewrite("tests.support", "tests.sweep")

from tests.lab import Lab  # noqa: E402
from tests.support.runs import BIN, Ansible  # noqa: E402

_skipped = []


@pytest.fixture(scope="session")
def schemas():
    """The folder of published schemas, with ietf/, draft-29/, iosxe/ and iosxr/ in it."""
    if not os.environ.get("SR_MPLS_SCHEMAS"):
        pytest.skip("conformance skipped: SR_MPLS_SCHEMAS does not name the published schemas")
    return Path(os.environ["SR_MPLS_SCHEMAS"]).resolve()


@pytest.fixture(scope="module")
def running_lab(request, tmp_path_factory):
    """One lab for a test module, with the routers that its ROUTERS names."""
    with Lab.start(tmp_path_factory.mktemp("lab"), request.module.ROUTERS) as lab:
        yield lab


@pytest.fixture
def lab(running_lab):
    running_lab.reset()
    return running_lab


@pytest.fixture
def brisk_ncclient(monkeypatch):
    """Plain ncclient sleeps 100 ms for each RPC."""
    monkeypatch.setattr("ncclient.transport.session.TICK", 0.002)


@pytest.fixture(autouse=True)
def brisk_where_rpcs_are_many(request):
    if request.node.get_closest_marker("vendors") or request.node.get_closest_marker("rollout"):
        request.getfixturevalue("brisk_ncclient")


@pytest.fixture
def ansible(tmp_path):
    """SR_MPLS_ANSIBLE names the bin folder of another ansible-core to run."""
    return Ansible(tmp_path, Path(os.environ.get("SR_MPLS_ANSIBLE", BIN)))


def pytest_runtest_logreport(report):
    if report.skipped:
        _skipped.append(report.nodeid)


def pytest_collectreport(report):
    pytest_runtest_logreport(report)


def pytest_sessionfinish(session):
    if _skipped and os.environ.get("CI"):
        print(f"\nA skip fails in CI: {', '.join(_skipped)}")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


def pytest_make_parametrize_id(val, argname):
    """A whole document would make a test's name unreadable."""
    return argname if isinstance(val, (str, bytes)) and len(val) > 60 else None
