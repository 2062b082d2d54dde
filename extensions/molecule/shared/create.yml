---
- name: Start a lab router for each host of the inventory
  hosts: localhost
  gather_facts: false
  vars_files: [vars/lab.yml]
  tasks:
    - name: Start the lab
      ansible.builtin.command:
        argv: ["{{ ansible_playbook_python }}", -m, tests.lab, start, --dir, "{{ lab_folder }}", --names, "{{ routers }}"]
        chdir: "{{ checkout }}"
        creates: "{{ lab_folder }}/redirect.yml"
      vars:
        routers: >-
          {% for name in groups['sr_mpls'] -%}
          {{ name }}:{{ hostvars[name].lab_profile | default('standard') }}{{ '' if loop.last else ',' }}{% endfor %}
