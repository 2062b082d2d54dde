---
- name: Deploy the domain as one transaction
  segment_routing.mpls.sr_deploy:
    members: "{{ sr_mpls_members }}"
    configs: "{{ sr_mpls_configs | default(omit) }}"
    recap: "{{ sr_mpls_recap | default(omit) }}"
    partial: "{{ sr_mpls_partial | default(omit) }}"
    domain_size: "{{ sr_mpls_domain_size | default(omit) }}"
    allow_relabel: "{{ sr_mpls_allow_relabel | default(omit) }}"
    allow_unreachable: "{{ sr_mpls_allow_unreachable | default(omit) }}"
    verify: "{{ sr_mpls_verify | default(omit) }}"
    verify_timeout: "{{ sr_mpls_verify_timeout | default(omit) }}"
    confirm_timeout: "{{ sr_mpls_confirm_timeout | default(omit) }}"
    lock_timeout: "{{ sr_mpls_lock_timeout | default(omit) }}"
    save: "{{ sr_mpls_save | default(omit) }}"
    validate_only: "{{ sr_mpls_validate_only | default(omit) }}"
    max_withdrawn: "{{ sr_mpls_max_withdrawn | default(omit) }}"
    waves: "{{ sr_mpls_waves | default(omit) }}"
    wave_pause: "{{ sr_mpls_wave_pause | default(omit) }}"
    backup_dir: "{{ sr_mpls_backup_dir | default(omit) }}"
  register: sr_mpls_result
  changed_when: false
  failed_when: false
  run_once: false
  vars:
    sr_mpls_step: deploy

- name: Show each router's outcome
  ansible.builtin.import_tasks: outcome.yml
  vars:
    sr_mpls_step: deploy
