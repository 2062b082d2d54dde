---
- name: Stop the lab
  hosts: localhost
  gather_facts: false
  vars_files: [vars/lab.yml]
  tasks:
    - name: End the lab's processes
      ansible.builtin.command:
        argv: ["{{ ansible_playbook_python }}", -m, tests.lab, stop, --dir, "{{ lab_folder }}"]
        chdir: "{{ checkout }}"
      register: stopped
      changed_when: "'stopped' in stopped.stdout"
