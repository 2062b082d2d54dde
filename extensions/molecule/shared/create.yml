---
- name: Start a lab router for each host of the inventory
  hosts: localhost
  gather_facts: false
  vars_files: [vars/lab.yml]
  tasks:
    - name: Start the lab
      ansible.builtin.command:
        argv: "{{ [ansible_playbook_python, '-m', 'tests.lab', 'start', '--dir', lab_folder] + likeness }}"
        chdir: "{{ checkout }}"
        creates: "{{ lab_folder }}/redirect.yml"
      vars:
        likeness: "{{ ansible_inventory_sources | map('regex_replace', '^', '--like=') }}"
