import pytest


@pytest.fixture(autouse=True)
def always_brisk(brisk_ncclient):
    return
