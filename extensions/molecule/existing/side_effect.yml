---
- name: Use the lab
  ansible.builtin.import_playbook: ../shared/redirect.yml

- name: Change a router behind the inventory's back
  hosts: r2
  gather_facts: false
  tasks:
    - name: Add a SID
      segment_routing.mpls.sr_config:
        config:
          connected_prefix_sids: [{prefix: 198.51.100.1/32, start_sid: 99}]
