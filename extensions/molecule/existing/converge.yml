---
- name: Use the lab
  ansible.builtin.import_playbook: ../shared/redirect.yml

- name: Adopt the routers
  ansible.builtin.import_playbook: segment_routing.mpls.adopt
  vars:
    sr_mpls_adopt_dest: "{{ lookup('env', 'MOLECULE_EPHEMERAL_DIRECTORY') }}/adopted"

- name: Take the adopted files as the intent
  ansible.builtin.import_playbook: adopted.yml

- name: Deploy what was adopted
  ansible.builtin.import_playbook: segment_routing.mpls.deploy
