---
# Ansible reads group_vars and host_vars beside this file, which it would not if it imported our playbook.
- name: Restore SR-MPLS on all routers or none
  # A play without hosts would pass in silence. With no member in the limit, any host will do to fail on.
  hosts: >-
    {{ sr_mpls_domain | default('sr_mpls')
       if groups.get(sr_mpls_domain | default('sr_mpls'), []) | intersect(ansible_play_batch) else 'localhost:all' }}
  gather_facts: false
  strategy: ansible.builtin.linear
  vars:
    sr_mpls_playbook: true
  tasks:
    - name: Run the role's restore step
      ansible.builtin.import_role:
        name: segment_routing.mpls.sr_mpls
        tasks_from: restore
        rolespec_validate: false
