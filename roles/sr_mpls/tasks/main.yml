---
- name: Deploy
  ansible.builtin.import_tasks: deploy.yml
