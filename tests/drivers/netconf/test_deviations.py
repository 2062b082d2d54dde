from plugins.plugin_utils._drivers.netconf.discovery import parse_deviations
from plugins.plugin_utils._model.operational import Deviation


def test_only_real_statements_count():
    module = """module m {
      // deviation /a:commented { deviate not-supported; }
      leaf own { default 1; description "deviation /x { deviate not-supported; }"; }
      deviation "/a:b/" + 'c:d' { /* why */ deviate not-supported; }
      deviation /a:b/c:e { deviate replace { default "php"; } }
      deviation /a:b/c:f { deviate delete { default index; } }
    }"""
    assert list(parse_deviations(module)) == [
        Deviation(("b", "d"), False, None),
        Deviation(("b", "e"), True, "php"),
    ]
