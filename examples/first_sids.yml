---
- name: Give each router its blocks and a node SID
  hosts: sr_mpls
  gather_facts: false
  vars:
    number: "{{ groups['sr_mpls'].index(inventory_hostname) + 1 }}"
  tasks:
    - name: Configure SR-MPLS
      segment_routing.mpls.sr_config:
        state: replaced
        config:
          srgb: [{lower_bound: 16000, upper_bound: 23999}]
          srlb: [{lower_bound: 15000, upper_bound: 15999}]
          connected_prefix_sids:
            - prefix: "192.0.2.{{ number }}/32"
              start_sid: "{{ number }}"

    - name: Read the SID database
      segment_routing.mpls.sr_facts:
        gather_subset: sid_db

    - name: Show what the first router has learnt
      ansible.builtin.debug:
        var: ansible_facts.sr_mpls.sid_db
      when: number | int == 1
      tags: [show]
