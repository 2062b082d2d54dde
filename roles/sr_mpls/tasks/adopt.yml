---
- name: Write the routers' configuration as host variables
  segment_routing.mpls.sr_adopt:
    members: "{{ sr_mpls_members }}"
    configs: "{{ sr_mpls_configs | default(omit) }}"
    recap: "{{ sr_mpls_recap | default(omit) }}"
    dest: "{{ sr_mpls_adopt_dest | default(omit) }}"
    overwrite: "{{ sr_mpls_adopt_overwrite | default(omit) }}"
  register: sr_mpls_result
  changed_when: false
  failed_when: false
  run_once: false
  vars:
    sr_mpls_step: adopt

- name: Show each router's outcome
  ansible.builtin.import_tasks: outcome.yml
  vars:
    sr_mpls_step: adopt
