---
- name: Use the lab
  ansible.builtin.import_playbook: ../shared/redirect.yml

- name: Configure the routers as someone did before us
  hosts: sr_mpls
  gather_facts: false
  tasks:
    - name: Set the SRGB and a node SID
      segment_routing.mpls.sr_config:
        config:
          srgb: [16000-23999]
          connected_prefix_sids:
            - {prefix: "192.0.2.{{ inventory_hostname[1] }}/32", start_sid: "{{ inventory_hostname[1] }}"}
