---
- name: Use the lab
  ansible.builtin.import_playbook: ../shared/redirect.yml

- name: Deploy
  ansible.builtin.import_playbook: segment_routing.mpls.deploy
