---
argument_specs:
  deploy: &deploy
    short_description: Allocate, audit, commit everywhere or nowhere, and verify
    description: &about The intent is in the members' variables, as M(segment_routing.mpls.sr_deploy) describes.
    options:
      sr_mpls_configs: &configs
        description: A folder of saved configurations to read in place of the routers. C(deploy) takes it only with C(--check).
        type: path
        version_added: 0.3.0
      <<: &writing
        sr_mpls_domain: &domain
          description: The inventory group of the domain.
          type: str
          default: sr_mpls
        sr_mpls_members: &members
          description: The inventory names of the whole domain. Without it, the hosts of the group.
          type: list
          elements: str
        sr_mpls_trace_dir: &trace_dir
          description: A folder for a transcript of each router's RPCs and replies.
          type: path
          version_added: 0.2.0
        sr_mpls_result_file: &result_file
          description: A file that gets the run's status, findings, routers and SIDs as JSON, on failure too.
          type: path
          version_added: 0.3.0
        sr_mpls_recap: &recap
          description: C(all), or C(changes) for a line in the recap only where a router changed or failed.
          type: str
          version_added: 0.2.0
        sr_mpls_partial: &partial
          description: Declares that the job sees only a part of the domain, so nothing is allocated.
          type: bool
        sr_mpls_domain_size: &domain_size
          description: How many routers the domain has. With fewer members, the view counts as partial.
          type: int
        sr_mpls_allow_relabel:
          description: Accepts a change that moves a label in use. Each router's own value counts.
          type: bool
        sr_mpls_allow_unreachable:
          description: Goes on without an unreachable member that is outside the limit.
          type: bool
        sr_mpls_verify:
          description: Whether to verify the routers' state before confirming.
          type: bool
        sr_mpls_verify_timeout: &verify_timeout
          description: Seconds to wait for the state to match.
          type: int
        sr_mpls_confirm_timeout:
          description: Seconds after which routers revert an unconfirmed change.
          type: int
        sr_mpls_lock_timeout:
          description: Seconds to wait for a lock, or for a lost router.
          type: int
        sr_mpls_save: &save
          description: Whether startup must match too, on routers that have one.
          type: bool
        sr_mpls_validate_only:
          description: Has the routers judge the edits, and commits nothing.
          type: bool
          version_added: 0.2.0
        sr_mpls_max_withdrawn:
          description: Refuses a change that withdraws more labels than this.
          type: int
          version_added: 0.2.0
        sr_mpls_waves:
          description: The sizes of the waves, as for Ansible's C(serial).
          type: raw
          version_added: 0.2.0
        sr_mpls_wave_pause:
          description: Seconds between two waves.
          type: int
          version_added: 0.2.0
        sr_mpls_backup_dir:
          description: The folder in which each run that writes first makes a backup.
          type: path
          version_added: 0.2.0
  restore:
    short_description: Bring the domain back to a backup, as a deploy would
    description: It works even if the inventory's intent cannot be read.
    options:
      <<: *writing
      sr_mpls_restore_from:
        description: One subfolder of C(sr_mpls_backup_dir).
        type: path
        version_added: 0.2.0
  plan:
    short_description: Audit the inventory, with no router
    description: *about
    options:
      sr_mpls_domain: *domain
      sr_mpls_members: *members
      sr_mpls_result_file: *result_file
      sr_mpls_recap: *recap
      sr_mpls_partial: *partial
      sr_mpls_domain_size: *domain_size
  verify:
    short_description: Compare the routers' state with the intent
    description: *about
    options:
      sr_mpls_domain: *domain
      sr_mpls_members: *members
      sr_mpls_trace_dir: *trace_dir
      sr_mpls_result_file: *result_file
      sr_mpls_recap: *recap
      sr_mpls_partial: *partial
      sr_mpls_domain_size: *domain_size
      sr_mpls_verify_timeout: *verify_timeout
      sr_mpls_allow_unreachable:
        description: Makes a member that cannot be reached a warning.
        type: bool
        version_added: 0.2.0
      sr_mpls_allow_unverifiable:
        description: Makes a router that serves no SR state a warning.
        type: bool
  drift:
    short_description: Fail where a router differs from the intent
    description: *about
    options:
      sr_mpls_domain: *domain
      sr_mpls_members: *members
      sr_mpls_trace_dir: *trace_dir
      sr_mpls_result_file: *result_file
      sr_mpls_recap: *recap
      sr_mpls_partial: *partial
      sr_mpls_domain_size: *domain_size
      sr_mpls_allow_unreachable:
        description: Makes a member that cannot be reached a warning.
        type: bool
      sr_mpls_save: *save
      sr_mpls_configs: *configs
  adopt:
    short_description: Write the routers' configuration as host variables
    description: *about
    options:
      sr_mpls_domain: *domain
      sr_mpls_members: *members
      sr_mpls_trace_dir: *trace_dir
      sr_mpls_result_file: *result_file
      sr_mpls_recap: *recap
      sr_mpls_configs: *configs
      sr_mpls_adopt_dest:
        description: The host_vars folder. Without it, the one beside the inventory.
        type: path
      sr_mpls_adopt_overwrite:
        description: Lets it change files that exist, and outrank group variables. Each router's own value counts.
        type: bool
  report:
    short_description: Write the domain as HTML and CSV
    description: *about
    options:
      sr_mpls_domain: *domain
      sr_mpls_members: *members
      sr_mpls_trace_dir: *trace_dir
      sr_mpls_result_file: *result_file
      sr_mpls_recap: *recap
      sr_mpls_report_dest: &report_dest
        description: The folder for report.html and sids.csv.
        type: path
      sr_mpls_report_source:
        description: C(routers), or C(intent) for a report that needs no router.
        type: str
  audit:
    short_description: Check a folder of saved configurations, with no inventory and no router
    description: Run it on C(localhost). M(segment_routing.mpls.sr_audit) describes it.
    version_added: 0.3.0
    options:
      sr_mpls_configs: *configs
      sr_mpls_report_dest: *report_dest
      sr_mpls_result_file: *result_file
  main: *deploy
