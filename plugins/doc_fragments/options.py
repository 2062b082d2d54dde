# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations


class ModuleDocFragment:
    DOCUMENTATION = """
options: {}
requirements:
  - asyncssh
  - ncclient
  - xmltodict
notes:
  - Runs on the controller, and reaches routers with the settings of the
    P(segment_routing.mpls.netconf#connection) connection.
attributes:
  check_mode:
    description: Can run in check mode, in which no edit, lock or commit reaches a router, and no file is
      written but a transcript and the result file.
  diff_mode:
    description: Shows what changes, or would change, under C(--diff).
  action_group:
    description: Takes defaults from C(group/segment_routing.mpls.sr) in C(module_defaults).
    support: full
    membership:
      - segment_routing.mpls.sr
"""

    TRACE = """
options:
  trace_dir:
    description:
      - A folder in which each router gets a transcript of its RPCs and replies, with credentials hidden.
      - Without it, the host's variable C(sr_mpls_trace_dir). Tasks add to the file, in check mode too.
    type: path
    version_added: 0.2.0
"""

    RECAP = """
options:
  recap:
    description:
      - Which hosts get a line in the recap. Each line costs Ansible a process.
      - With V(changes), those that changed, failed or could not be verified, and the first host.
        In a task over the domain, the hosts that Ansible starts before the result is known keep theirs too.
      - It has no effect on a task that registers its result.
    type: str
    choices: [all, changes]
    default: all
    version_added: 0.2.0
"""

    RESULT = """
options:
  result_file:
    description:
      - A file that gets the run's status, findings, routers and SIDs as JSON, on failure too.
      - Without it, the variable C(sr_mpls_result_file).
    type: path
    version_added: 0.3.0
"""

    DIALECT = """
options:
  dialect:
    description:
      - The schema to speak. V(auto) takes the one that the router announces, RFC 9020 first.
      - With no router, V(auto) renders V(rfc9020) and parses what it finds.
      - V(frr), since 0.3.0, is reached over SSH and vtysh. V(auto) also takes it on a host that has
        C(sr_mpls_dialect=frr) or C(ansible_network_os=frr.frr.frr).
      - V(eos), since 0.3.0, serves only for CLI text and saved configurations.
    type: str
    choices: [auto, rfc9020, draft29, iosxe, iosxr, junos, sros, eos, frr]
    default: auto
"""

    WRITING = """
options:
  confirm_timeout:
    description: Seconds after which a router reverts a change that we have not confirmed.
    type: int
    default: 120
  lock_timeout:
    description: Seconds to wait for a lock or a busy datastore, and for a lost router to come back so that
      its change can be settled.
    type: int
    default: 30
  save:
    description:
      - Whether to save running, on IOS XE and on routers that have a startup datastore.
      - That saves the router's whole configuration. A router whose SR configuration is unsaved counts
        as changed.
    type: bool
    default: true
  validate_only:
    description:
      - Whether to only lock, stage and validate on the routers, and then discard. Nothing is committed.
      - Check mode outranks it. Without it, the variable C(sr_mpls_validate_only).
    type: bool
    default: false
    version_added: 0.2.0
"""

    MEMBERS = """
options:
  members:
    description:
      - The inventory names of the whole domain, whatever C(--limit) is.
      - Each member's intent is in its variables C(sr_mpls_srgb), C(sr_mpls_srlb),
        C(sr_mpls_connected_prefix_sids), C(sr_mpls_local_prefix_sids), C(sr_mpls_mapping_policies),
        C(sr_mpls_isis), C(sr_mpls_ospf) and C(sr_mpls_flex_algo_sids), which hold the sections of
        O(segment_routing.mpls.sr_config#module:config).
      - C(sr_mpls_pools) holds the index ranges to allocate from, and C(sr_mpls_dialect) the dialect.
      - Since 0.2.0, C(sr_mpls_reserved) holds index ranges that are never allocated, and
        C(sr_mpls_flooding_scopes) names such as areas. Routers that share one must learn each other's SIDs.
    type: list
    elements: str
    required: true
notes:
  - The work is done once for the play, and each host gets its own line. A C(when) takes routers out as
    C(--limit) does. Options must come to the same value on every member.
  - With C(register), C(changed_when), C(failed_when), C(notify), C(until) or a loop, the task has one result,
    which is the whole domain's. It is on the first host that takes part, or on every host with C(run_once).
    M(segment_routing.mpls.sr_outcome) then gives each host its own line.
"""

    PARTIAL = """
options:
  partial:
    description:
      - Declares that O(members) is only a part of the domain, as in a slice of an AWX job.
      - Nothing is then allocated, and SIDs from other routers are not reported as unexpected.
    type: bool
    default: false
  domain_size:
    description: How many routers the whole domain has. With fewer O(members), O(partial) applies by itself.
    type: int
"""
