"""A change in what a platform reads or writes shows as a diff. `python -m tests.golden` accepts it."""

import pytest

from . import cases


@pytest.mark.parametrize("folder", cases.series(), ids=lambda folder: folder.name)
def test_the_files_are_what_the_code_gives(folder):
    expected = cases.expected_files(folder)
    assert sum("<edit>" in text for text in expected.values()) >= 5
    for path, text in expected.items():
        assert path.read_text() == text, path
