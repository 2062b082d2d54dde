---
- name: Audit the saved configurations
  segment_routing.mpls.sr_audit:
    configs: "{{ sr_mpls_configs | default(omit) }}"
    dest: "{{ sr_mpls_report_dest | default(omit) }}"
  register: sr_mpls_result
  # The module has shown the errors. Its own failure would print the whole result again.
  failed_when: sr_mpls_result.summary is not defined
  run_once: true
  vars:
    sr_mpls_step: audit

- name: Fail if the audit has an error
  ansible.builtin.assert:
    that: sr_mpls_result.summary.errors == 0
    fail_msg: The audit has errors, which are listed above.
    quiet: true
  run_once: true
