---
- name: Audit the inventory
  segment_routing.mpls.sr_plan:
    members: "{{ sr_mpls_members }}"
    recap: "{{ sr_mpls_recap | default(omit) }}"
    partial: "{{ sr_mpls_partial | default(omit) }}"
    domain_size: "{{ sr_mpls_domain_size | default(omit) }}"
  register: sr_mpls_result
  changed_when: false
  failed_when: false
  run_once: false
  vars:
    sr_mpls_step: plan

- name: Show each router's outcome
  ansible.builtin.import_tasks: outcome.yml
  vars:
    sr_mpls_step: plan
