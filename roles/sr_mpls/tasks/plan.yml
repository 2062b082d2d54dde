---
- name: Audit the inventory
  segment_routing.mpls.sr_plan:
    members: "{{ sr_mpls_members }}"
    partial: "{{ sr_mpls_partial | default(omit) }}"
    domain_size: "{{ sr_mpls_domain_size | default(omit) }}"
  register: sr_mpls_result
  changed_when: false
  failed_when: false

- name: Publish the result
  ansible.builtin.import_tasks: publish.yml
  vars:
    sr_mpls_step: plan
