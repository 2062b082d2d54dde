---
# Creates the job templates and workflows of templates.yml, with the awx.awx collection. The project
# (with the playbooks of project/), the inventory, the credential and the execution environment exist already.
- name: Set up AWX for SR-MPLS
  hosts: localhost
  gather_facts: false
  vars:
    awx_organization: Default
    awx_project: Backbone
    awx_inventory: Backbone
    awx_credential: Backbone NETCONF
    awx_execution_environment: SR-MPLS
  vars_files: [templates.yml]
  tasks:
    - name: Create the job templates
      awx.awx.job_template:
        name: "{{ item.name }}"
        playbook: "{{ item.playbook }}"
        job_type: "{{ item.job_type | default('run') }}"
        diff_mode: "{{ item.diff_mode | default(false) }}"
        job_slice_count: "{{ item.job_slice_count | default(1) }}"
        extra_vars: "{{ item.extra_vars | default({}) }}"
        survey_enabled: "{{ item.asks_for_backup | default(false) }}"
        survey_spec: >-
          {{ awx_restore_survey | combine({'spec': awx_survey.spec}, list_merge='append')
             if item.asks_for_backup | default(false) else omit }}
        ask_job_type_on_launch: "{{ item.asks_for_backup | default(false) }}"
        organization: "{{ awx_organization }}"
        project: "{{ awx_project }}"
        inventory: "{{ awx_inventory }}"
        credentials: ["{{ awx_credential }}"]
        execution_environment: "{{ awx_execution_environment }}"
      loop: "{{ awx_job_templates }}"

    - name: Create the workflows of preview, validate, approve, deploy and verify
      awx.awx.workflow_job_template:
        name: "{{ item.name }}"
        organization: "{{ awx_organization }}"
        survey_enabled: true
        survey_spec: "{{ awx_survey }}"
        workflow_nodes:
          - identifier: preview
            unified_job_template: {name: SR-MPLS preview, type: job_template}
            related:
              success_nodes: [{identifier: validate}]
          - identifier: validate
            unified_job_template: {name: SR-MPLS validate, type: job_template}
            related:
              success_nodes: [{identifier: approve}]
          - identifier: approve
            unified_job_template: {name: Approve the preview, type: workflow_approval, timeout: 3600}
            related:
              success_nodes: [{identifier: deploy}]
          - identifier: deploy
            unified_job_template: {name: "{{ item.deploy }}", type: job_template}
            related:
              success_nodes: [{identifier: verify}]
          - identifier: verify
            unified_job_template: {name: SR-MPLS verify, type: job_template}
      loop: "{{ awx_workflows }}"
