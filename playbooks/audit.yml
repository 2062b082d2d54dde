---
- name: Audit a folder of saved configurations
  hosts: localhost
  gather_facts: false
  tasks:
    - name: Run the role's audit step
      ansible.builtin.import_role:
        name: segment_routing.mpls.sr_mpls
        tasks_from: audit
        # The module checks its options, and so leaves a result file for bad ones too.
        rolespec_validate: false
