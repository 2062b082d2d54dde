import pytest

from tests.lab import PROFILES, Lab


@pytest.fixture(scope="module")
def started(tmp_path_factory):
    routers = {"r1": "standard", "r2": "standard", **{name: name for name in PROFILES}}
    with Lab.start(tmp_path_factory.mktemp("lab"), routers) as lab:
        yield lab
        assert (lab.directory / "daemon.log").read_text() == ""


@pytest.fixture
def lab(started):
    started.reset()
    return started


@pytest.fixture(autouse=True)
def always_brisk(brisk_ncclient):
    return


@pytest.fixture
def r1(lab):
    with lab.client("r1", timeout=5) as client:
        yield client


@pytest.fixture
def r2(lab):
    with lab.client("r2", timeout=5) as client:
        yield client
