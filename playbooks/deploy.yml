---
- name: Deploy SR-MPLS on all routers or none
  # A play without hosts would pass in silence. Without the group, any host will do for the role to fail on.
  hosts: "{{ sr_mpls_domain | default('sr_mpls') if groups.get(sr_mpls_domain | default('sr_mpls')) else 'localhost:all' }}"
  gather_facts: false
  strategy: ansible.builtin.linear
  tasks:
    - name: Run the role's deploy step
      ansible.builtin.import_role:
        name: segment_routing.mpls.sr_mpls
        tasks_from: deploy
        # The modules check their options. Checking them here too would fork once more for every router.
        rolespec_validate: false
