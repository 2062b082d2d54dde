---
- name: Run the collection's verify playbook
  ansible.builtin.import_playbook: segment_routing.mpls.verify
