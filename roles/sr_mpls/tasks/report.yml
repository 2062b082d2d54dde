---
- name: Write the report
  segment_routing.mpls.sr_report:
    members: "{{ sr_mpls_members }}"
    dest: "{{ sr_mpls_report_dest | default(omit) }}"
    source: "{{ sr_mpls_report_source | default(omit) }}"
    title: "{{ sr_mpls_domain }}"
  register: sr_mpls_result
  failed_when: false

- name: Publish the result
  ansible.builtin.import_tasks: publish.yml
  vars:
    sr_mpls_step: report
