---
- name: Use the lab
  ansible.builtin.import_playbook: ../shared/redirect.yml

- name: Verify the state
  ansible.builtin.import_playbook: segment_routing.mpls.verify

- name: Find no drift
  ansible.builtin.import_playbook: segment_routing.mpls.drift
