---
- name: Write the routers' SR-MPLS configuration as host variables
  hosts: "{{ sr_mpls_domain | default('sr_mpls') }}"
  gather_facts: false
  strategy: ansible.builtin.linear
  tasks:
    - name: Run the role's adopt step
      ansible.builtin.import_role:
        name: segment_routing.mpls.sr_mpls
        tasks_from: adopt
        # The modules check their options. Checking them here too would fork once more for every router.
        rolespec_validate: false
