---
- name: Use the lab
  ansible.builtin.import_playbook: ../shared/redirect.yml

- name: Take the adopted files as the intent
  ansible.builtin.import_playbook: adopted.yml

- name: Expect drift on one router
  hosts: sr_mpls
  gather_facts: false
  tasks:
    - name: Look for drift, and carry on where there is some
      block:
        - name: Run the role's drift step
          ansible.builtin.import_role:
            name: segment_routing.mpls.sr_mpls
            tasks_from: drift
      rescue:
        - name: Keep the differences
          ansible.builtin.set_fact:
            drift: "{{ ansible_failed_result.differences }}"

    - name: Check that it is the added SID
      ansible.builtin.assert:
        that: drift | default([]) == expected
      vars:
        expected: "{{ ['connected_prefix_sids[198.51.100.1/32] is extra'] if inventory_hostname == 'r2' else [] }}"

- name: Fix it
  ansible.builtin.import_playbook: segment_routing.mpls.deploy

- name: Find no drift
  ansible.builtin.import_playbook: segment_routing.mpls.drift
