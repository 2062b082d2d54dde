---
- name: Compare the routers' state with the intent
  segment_routing.mpls.sr_verify:
    members: "{{ sr_mpls_members }}"
    recap: "{{ sr_mpls_recap | default(omit) }}"
    partial: "{{ sr_mpls_partial | default(omit) }}"
    domain_size: "{{ sr_mpls_domain_size | default(omit) }}"
    verify_timeout: "{{ sr_mpls_verify_timeout | default(omit) }}"
    allow_unreachable: "{{ sr_mpls_allow_unreachable | default(omit) }}"
    allow_unverifiable: "{{ sr_mpls_allow_unverifiable | default(omit) }}"
  register: sr_mpls_result
  changed_when: false
  failed_when: false
  run_once: false
  vars:
    sr_mpls_step: verify

- name: Show each router's outcome
  ansible.builtin.import_tasks: outcome.yml
  vars:
    sr_mpls_step: verify
