import itertools
import random

import pytest

from plugins.plugin_utils._drivers.netconf.framing import Framer
from plugins.plugin_utils._model.errors import DocumentError

MESSAGES = ["<a>Zürich\n##\n</a>".encode(), b"<b/>", b"<c>" + b"\n#1\n" * 50 + b"</c>"]


def chunked(rng, message):
    cuts = sorted({0, len(message), *rng.sample(range(len(message)), 3)})
    return (
        b"".join(b"\n#%d\n%s" % (end - start, message[start:end]) for start, end in itertools.pairwise(cuts))
        + b"\n##\n"
    )


@pytest.mark.parametrize("in_chunks", [False, True])
def test_messages_survive_any_split(in_chunks):
    for seed in range(200):
        rng, framer, taken = random.Random(seed), Framer(), []
        framer.chunked = in_chunks
        stream = b"".join(
            chunked(rng, message) if in_chunks else message + b"]]>]]>\n" for message in MESSAGES
        )
        while stream:
            size = rng.randint(1, 12)
            framer.feed(stream[:size])
            stream = stream[size:]
            taken += iter(framer.take, None)
        assert taken == MESSAGES


@pytest.mark.parametrize(
    ("stream", "cause"), [(b"\n#999999999\n", "64 MiB"), (b"<rpc-reply>not in chunks</rpc-reply>", "framing")]
)
def test_a_bad_header_is_refused_before_the_data_comes(stream, cause):
    framer = Framer()
    framer.chunked = True
    framer.feed(stream)
    with pytest.raises(DocumentError, match=cause):
        framer.take()
