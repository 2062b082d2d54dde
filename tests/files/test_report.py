import os
import shutil
import subprocess

import pytest
from lxml import html

from plugins.plugin_utils._domain.audit import audit
from plugins.plugin_utils._files.report import to_html
from plugins.plugin_utils._files.sid_table import rows_of, to_csv
from tests.support.domains import SRGB, domain, sid


def sample(count):
    configs = {
        f"r{n}": {
            "srgb": SRGB,
            "connected_prefix_sids": [
                sid(f"10.0.{n // 256}.{n % 256}", n),
                sid(f"2001:db8::{n:x}", 1000 + n),
            ],
        }
        for n in range(1, count + 1)
    }
    configs["r1"]["mapping_policies"] = [
        {"name": "edge", "entries": [sid("198.51.100.0/24", 3000, range=100)]}
    ]
    configs["r2"]["connected_prefix_sids"].append(sid("192.0.2.9", 3))
    return domain(configs)


@pytest.mark.parametrize("count", [6, 500])
def test_the_page_filters_in_a_browser(tmp_path, count):
    members = sample(count)
    page = to_html("core", members, [], rows_of(members), audit(members))
    assert html.fromstring(page).xpath("//@src | //@href") == []
    assert f"{2 * count + 100} of 8000 indexes are in use" in page
    (tmp_path / "report.html").write_text(page)
    options = [
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]
    options += [f"--user-data-dir={tmp_path}/profile", *(["--no-sandbox"] if os.geteuid() == 0 else [])]
    browser = shutil.which("chromium")
    if not browser or browser.startswith("/snap/"):
        pytest.skip("chromium is not installed, or only as a snap")
    done = subprocess.run(
        [browser, *options, "--dump-dom", f"file://{tmp_path}/report.html?filter=Conflict"],
        capture_output=True,
        text=True,
        check=True,
    )
    shown = html.fromstring(done.stdout)
    assert shown.xpath("//tbody/tr[not(@hidden)]/td[3]/text()") == ["192.0.2.9/32", "10.0.0.3/32"]
    assert shown.get_element_by_id("shown").text == f"2 of {2 * count + 2}"


def test_the_csv():
    lines = to_csv(rows_of(sample(3))).splitlines()
    assert lines[:2] == [
        "router,kind,prefix,algorithm,index,label,range,detail,conflict",
        "r1,connected,10.0.0.1/32,shortest-path,1,16001,1,,false",
    ]
    assert lines[-1] == "r1,mapping,198.51.100.0/24,shortest-path,3000,19000,100,edge,false"


def test_an_empty_domain_and_a_full_one():
    full = {
        "srgb": "16-1048575",
        "mapping_policies": [{"name": "p", "entries": [sid("10.0.0.0", 0, range=1048560)]}],
    }
    for members in (domain({}), domain({"r": {}}), domain({"r": full})):
        assert len(to_html("core", members, [], rows_of(members), [])) < 200_000
