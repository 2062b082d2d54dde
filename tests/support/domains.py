from plugins.plugin_utils._domain.domain import Domain
from plugins.plugin_utils._domain.member import Member
from plugins.plugin_utils._model.intent import parse_config

SRGB = "16000-23999"


def sid(prefix, start_sid=None, **more):
    return {"prefix": prefix, **({} if start_sid is None else {"start_sid": start_sid}), **more}


def domain(configs):
    return Domain(Member(name, parse_config(config)) for name, config in configs.items())
