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
  ansible.builtin.import_tasks: outcome.yml
  vars:
    sr_mpls_step: report
