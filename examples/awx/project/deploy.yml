---
- name: Run the collection's deploy playbook
  ansible.builtin.import_playbook: segment_routing.mpls.deploy
