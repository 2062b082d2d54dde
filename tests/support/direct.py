"""The workflows against the lab without Ansible around them, for tests that need many runs."""

from plugins.plugin_utils._domain.waves import parse_sizes
from plugins.plugin_utils._drivers.ssh.endpoint import Endpoint
from plugins.plugin_utils._model.intent import parse_config, to_data
from plugins.plugin_utils._transaction.fleet import Fleet
from plugins.plugin_utils._transaction.interruption import Interruption
from plugins.plugin_utils._transaction.transaction import Settings
from plugins.plugin_utils._workflows import configure as configuring
from plugins.plugin_utils._workflows import deploy as deploying
from plugins.plugin_utils._workflows import verify as verifying
from plugins.plugin_utils._workflows.facts import gather
from plugins.plugin_utils._workflows.planning import Intent, Scope
from plugins.plugin_utils._workflows.restore import Restoration
from plugins.plugin_utils._workflows.routers import new_router


def _ignore(_finding):
    pass


def endpoint(lab, name, **changes):
    settings = {
        "user": lab.user,
        "password": lab.password,
        "known_hosts": (str(lab.known_hosts),),
        "look_for_keys": False,
        "ssh_config": False,
    }
    return Endpoint("127.0.0.1", **{"port": lab.routers[name].port, **settings, **changes})


def router(lab, name, busy_timeout=30, **changes):
    dialect = "frr" if lab.routers[name].profile == "frr" else "auto"
    return new_router(name, endpoint(lab, name, **changes), dialect, busy_timeout=busy_timeout)


def facts(lab, name, subset):
    return gather(router(lab, name), [subset])[subset]


def global_sids(lab, name):
    return [row for row in facts(lab, name, "sid_db") if row["scope"] == "global"]


def gathered(lab, name):
    return facts(lab, name, "config")


def attempt(lab, name, state, config, command_timeout=30, **settings):
    intent = None if config is None else parse_config(config)
    target = router(lab, name, settings.get("lock_timeout", 30), command_timeout=command_timeout)
    with Interruption() as interruption:
        return configuring.configure(target, state, intent, Settings(**settings), interruption, _ignore)


def configure(lab, name, state, config, **settings):
    write, findings = attempt(lab, name, state, config, **settings)
    assert not messages(findings), messages(findings)
    return write


def refusal(lab, name, config, state="merged"):
    lab.clear_rpcs()
    _write, findings = attempt(lab, name, state, config)
    assert "edit-config" not in {rpc.name for rpc in lab.rpcs(name)}
    return messages(findings)


def deploy(lab, intents, targets=None, policy=None, command_timeout=30, **settings):
    scope = Scope(
        {name: Intent(parse_config(data)) for name, data in intents.items()}, frozenset(targets or intents)
    )
    policy = dict(policy or {})
    policy["waves"] = parse_sizes(policy.get("waves"), "waves")
    if folder := policy.pop("restore_from", None):
        scope = Scope(dict.fromkeys(intents, Intent()), scope.targets)
        policy["restoration"] = Restoration.of(folder, scope, {})
    policy["allow_relabel"] = frozenset(intents if policy.get("allow_relabel") else ())
    busy_timeout = settings.get("lock_timeout", 30)
    routers = [router(lab, name, busy_timeout, command_timeout=command_timeout) for name in intents]
    with Interruption() as interruption, Fleet(routers) as fleet:
        return deploying.deploy(
            fleet, scope, Settings(**settings), deploying.Policy(**policy), interruption, _ignore
        )


def verify(lab, intents, timeout=0.3):
    scope = Scope({name: Intent(parse_config(data)) for name, data in intents.items()}, frozenset(intents))
    with Fleet(router(lab, name) for name in intents) as fleet:
        return verifying.verify(fleet, scope, timeout, allow_unverifiable=False, allow_unreachable=False)[1]


def codes(findings):
    return {(finding.code, finding.severity) for finding in findings}


def outcomes(deployment):
    return {name: write.outcome for name, write in deployment.writes.items()}


def messages(findings, severity="error"):
    return "\n".join(finding.message for finding in findings if finding.severity == severity)


def sr_mpls_part(data):
    """Normalised, in one order, and without the IGPs."""
    plain = {
        name: value for name, value in to_data(parse_config(data)).items() if name not in ("isis", "ospf")
    }
    return in_order(plain)


def in_order(data, name=""):
    if isinstance(data, dict):
        return {key: in_order(value, key) for key, value in sorted(data.items())}
    if isinstance(data, list):
        items = [in_order(item) for item in data]
        return items if name in ("srgb", "srlb") else sorted(items, key=repr)
    return data
