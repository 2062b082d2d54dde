---
# Included variables outrank those of any inventory, so after this play no host leads to a real router.
- name: Send every host to its lab router
  hosts: sr_mpls
  gather_facts: false
  vars_files: [vars/lab.yml]
  tasks:
    - name: Load the lab's addresses and credentials
      ansible.builtin.include_vars: "{{ lab_folder }}/redirect.yml"
