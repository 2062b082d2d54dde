"""Input past a limit, in a process that has little memory and little time."""

import subprocess
import sys

import pytest

from tests.support.runs import ROOT

PROGRAM = """
import resource
resource.setrlimit(resource.RLIMIT_AS, (600 << 20, 600 << 20))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
from plugins.plugin_utils._platforms import registry
from plugins.plugin_utils._platforms.saved import parsing
from plugins.plugin_utils._model.errors import SrMplsError
from tests.support.plain import sr_mpls
laughs = "".join(f'<!ENTITY e{{n + 1}} "{{f"&e{{n}};" * 10}}">' for n in range(12))
try:
    parsing.parse({document}, "auto")
except SrMplsError as error:
    print(error)
"""


@pytest.mark.parametrize(
    ("document", "limit"),
    [
        ("'<a>' + 'x' * (65 << 20)", "larger than the limit of 64 MiB"),
        ("'<a>' * 1_500_000", "deeper than the limit of 64 levels"),
        ("'<a>' + '<b/>' * 10_000_000 + '</a>'", "limit of 2,000,000 elements"),
        ("'<a ' + ' '.join(f'b{n}=\"\"' for n in range(3_000_000)) + '/>'", "limit of 2,000,000 elements"),
        ("sr_mpls('<srgb>' + '<srgb/>' * 200_001 + '</srgb>')", "limit of 200,000 entries"),
        ("'{\"a\":' * 5_000_000", "deeper than the limit of 64 levels"),
        ("'{\"a\":' * 100 + '1' + '}' * 100", "deeper than the limit of 64 levels"),
        ("'{\"a\":[' + '{},' * 15_000_000 + '1]}'", "limit of 2,000,000 elements"),
        ("f'<!DOCTYPE a [<!ENTITY e0 \"x\">{laughs}]><a>&e12;</a>'", "has a DTD"),
    ],
)
def test_a_quick_refusal_names_the_limit(document, limit):
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM.format(document=document)],
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=False,
    )
    assert limit in done.stdout, done.stderr[-2000:]
