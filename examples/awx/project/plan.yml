---
- name: Run the collection's plan playbook
  ansible.builtin.import_playbook: segment_routing.mpls.plan
