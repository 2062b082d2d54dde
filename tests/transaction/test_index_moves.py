import pytest

from plugins.plugin_utils._model.intent import parse_config
from plugins.plugin_utils._transaction.index_moves import IndexMoves
from tests.support.domains import sid


def config(**indexes):
    """Each name stands for a prefix."""
    entries = [sid(f"192.0.2.{ord(name)}/32", index) for name, index in indexes.items()]
    return parse_config({"connected_prefix_sids": entries})


@pytest.mark.parametrize(
    ("found", "wanted", "others", "must_wait", "while_waiting"),
    [
        pytest.param(config(a=1), config(a=5), [], False, None, id="a free index"),
        pytest.param(
            config(a=1, c=3), config(a=2, c=3), [config(b=2), config(b=1)], True, config(c=3), id="swap"
        ),
        pytest.param(config(a=1, b=2), config(a=2, b=1), [], True, config(), id="swap on one router"),
        pytest.param(config(a=1), config(b=1), [], True, config(), id="move on one router"),
        pytest.param(config(a=1), config(a=5), [config(b=2), config(b=1)], False, None, id="only gives"),
        pytest.param(config(a=1), config(a=2), [config(b=2), config(b=5)], True, None, id="only takes"),
        pytest.param(config(), config(a=1), [config(a=1), config()], False, None, id="the prefix moves too"),
    ],
)
def test_only_an_index_that_changes_its_prefix_is_withdrawn_or_waited_for(
    found, wanted, others, must_wait, while_waiting
):
    moves = IndexMoves([found, wanted, *others])
    withdrawn = moves.withdrawn(found, wanted)
    assert moves.must_wait(found, wanted) == must_wait
    assert (withdrawn and withdrawn.prefix_sids) == (while_waiting and while_waiting.prefix_sids)


def test_the_undo_of_a_move_waits_on_the_router_that_gave():
    moves = IndexMoves([config(a=1), config(a=5), config(b=2), config(b=1)])
    assert moves.must_wait(config(a=5), config(a=1))
    assert not moves.must_wait(config(b=1), config(b=2))


def test_an_index_in_another_routers_range_is_waited_for():
    ranged = parse_config({"connected_prefix_sids": [sid("10.0.0.1/32", 10, range=3)]})
    assert IndexMoves([ranged, config(), config(a=12)]).must_wait(config(), config(a=12))
