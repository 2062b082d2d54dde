---
- name: Run the collection's drift playbook
  ansible.builtin.import_playbook: segment_routing.mpls.drift
