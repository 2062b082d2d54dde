---
- name: Load what adopt wrote, which a project would keep in its host_vars
  hosts: sr_mpls
  gather_facts: false
  tasks:
    - name: Load the host's file
      ansible.builtin.include_vars: "{{ lookup('env', 'MOLECULE_EPHEMERAL_DIRECTORY') }}/adopted/{{ inventory_hostname }}.yml"
