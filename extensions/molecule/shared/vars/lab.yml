---
checkout: "{{ playbook_dir }}/../../.."
lab_folder: "{{ lookup('env', 'MOLECULE_EPHEMERAL_DIRECTORY') }}/lab"
