---
- name: Write the report
  segment_routing.mpls.sr_report:
    members: "{{ sr_mpls_members }}"
    recap: "{{ sr_mpls_recap | default(omit) }}"
    dest: "{{ sr_mpls_report_dest | default(omit) }}"
    source: "{{ sr_mpls_report_source | default(omit) }}"
    title: "{{ sr_mpls_domain }}"
  register: sr_mpls_result
  failed_when: false
  run_once: false
  vars:
    sr_mpls_step: report

- name: Show each router's outcome
  segment_routing.mpls.sr_outcome:
    registered: sr_mpls_result
    recap: "{{ 'changes' if sr_mpls_recap | default('') == 'changes' else 'all' }}"
  run_once: false
  vars:
    sr_mpls_step: report
