---
- name: Compare the routers' configuration with the intent
  segment_routing.mpls.sr_deploy:
    members: "{{ sr_mpls_members }}"
    configs: "{{ sr_mpls_configs | default(omit) }}"
    recap: "{{ sr_mpls_recap | default(omit) }}"
    partial: "{{ sr_mpls_partial | default(omit) }}"
    domain_size: "{{ sr_mpls_domain_size | default(omit) }}"
    allow_unreachable: "{{ sr_mpls_allow_unreachable | default(omit) }}"
    save: "{{ sr_mpls_save | default(omit) }}"
  check_mode: true
  register: sr_mpls_result
  changed_when: false
  failed_when: false
  run_once: false
  vars:
    sr_mpls_step: drift

- name: Show each router's outcome
  ansible.builtin.import_tasks: outcome.yml
  vars:
    sr_mpls_step: drift
