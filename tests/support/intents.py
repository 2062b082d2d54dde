"""Seeded random intents that pass the audit and fit the lab's routers."""

NAMES = ["edge", "ldp 1", 'a<b&"c"', "{{ 7*7 }}", "=1+1", "Zürich", "2024"]
# Each prefix has a slot of ten indexes, so that any mix of intents is free of collisions.
_PREFIXES = [
    *(f"192.0.2.{16 * n}/32" for n in range(1, 5)),
    *(f"10.{n}.0.0/24" for n in range(4)),
    *(f"2001:db8:{n}::1/128" for n in range(1, 5)),
    *(f"2001:db8:a{n}::/64" for n in range(4)),
]
_SLOTS = [(prefix, algorithm) for prefix in _PREFIXES for algorithm in ("shortest-path", "strict-spf")]
_GLOBAL_BLOCKS = [(16000, 16999), (20000, 20999), (30000, 30999)]
_LOCAL_BLOCKS = [(14000, 14999), (15000, 15999)]


def random_intent(rng, *, igps=True, absolute=False):
    """With `absolute`, some SIDs are labels, which is safe only with this intent's own SRGB."""
    srgb = _blocks(rng, _GLOBAL_BLOCKS)
    first_label = srgb[0]["lower_bound"] if absolute else None
    policies = [
        {"name": name, **_maybe(rng, entries=_sids(rng, range(16 + 2 * n, 18 + 2 * n), first_label))}
        for n, name in enumerate(NAMES)
        if rng.random() < 0.25
    ]
    intent = _maybe(
        rng,
        srgb=srgb,
        srlb=_blocks(rng, _LOCAL_BLOCKS),
        connected_prefix_sids=[
            {**sid, **_maybe(rng, last_hop_behavior=rng.choice(["php", "no-php", "explicit-null"]))}
            for sid in _sids(rng, range(16), first_label)
        ],
        local_prefix_sids=_sids(rng, range(8), 13000 if rng.random() < 0.5 else None),
        mapping_policies=policies,
    )
    if absolute:
        intent["srgb"] = srgb
    if igps:
        names = [policy["name"] for policy in intent.get("mapping_policies", [])]
        intent |= _maybe(rng, isis=[_isis(rng, names, absolute)], ospf=_ospf(rng, names))
    return intent


def _maybe(rng, **values):
    return {name: value for name, value in values.items() if value != [] and rng.random() < 0.65}


def _blocks(rng, choices):
    return [
        {"lower_bound": low, "upper_bound": high}
        for low, high in rng.sample(choices, rng.randint(1, len(choices)))
    ]


def _sids(rng, slots, first_label):
    sids = []
    for slot in rng.sample(slots, rng.randint(0, min(4, len(slots)))):
        prefix, algorithm = _SLOTS[slot]
        sid = {"prefix": prefix, "algorithm": algorithm, "start_sid": 10 * slot + rng.randint(0, 4)}
        if first_label and rng.random() < 0.4:
            sid |= {"start_sid": first_label + sid["start_sid"], "value_type": "absolute"}
        else:
            sid |= _maybe(rng, value_type="index")
        sids.append({**sid, **_maybe(rng, range=rng.randint(1, 5))})
    return sids


def _instance(rng, policies):
    advertised = rng.sample(policies, rng.randint(0, len(policies)))
    return _maybe(rng, receive_bindings=rng.random() < 0.5, advertise_policies=advertised)


def _isis(rng, policies, absolute):
    own_srgb = [] if absolute else _blocks(rng, [(40000, 40999), (50000, 50999)])
    more = _maybe(
        rng, enabled=rng.random() < 0.8, srgb=own_srgb, interfaces=_interfaces(rng, 12000, "0000.0000.00a2")
    )
    return {"name": "core", **_instance(rng, policies), **more}


def _ospf(rng, policies):
    instances = []
    for name, version, neighbor in (("core", 2, "198.18.0.2"), ("core6", 3, "2001:db8::2")):
        if rng.random() < 0.5:
            area = {
                "area_id": "0.0.0.0",
                **_maybe(rng, interfaces=_interfaces(rng, 12000 + 100 * version, neighbor)),
            }
            enabled = rng.random() < 0.8
            areas = _maybe(rng, areas=[area]) if enabled else {}
            instances.append(
                {"name": name, "version": version, "enabled": enabled, **_instance(rng, policies), **areas}
            )
    return instances


def _interfaces(rng, first_label, neighbor):
    interfaces = []
    for number in rng.sample(range(2), rng.randint(0, 2)):
        sids = [
            {
                "value": first_label + 10 * number + offset,
                "value_type": "absolute",
                "neighbor": neighbor,
                **_maybe(rng, protected=rng.random() < 0.5, weight=rng.randint(0, 255)),
            }
            for offset in rng.sample(range(3), rng.randint(0, 2))
        ]
        more = _maybe(
            rng,
            adj_sids=sids,
            adj_group_ids=rng.sample(range(3), rng.randint(0, 2)),
            ti_lfa=rng.random() < 0.5,
        )
        interfaces.append(
            {"name": f"eth{number}", "advertise_protection": rng.choice(["single", "dual"]), **more}
        )
    for interface in interfaces:
        if len(interface) > 2 and rng.random() < 0.5:
            del interface["advertise_protection"]
    return interfaces
