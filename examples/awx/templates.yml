---
awx_survey:
  name: SR-MPLS
  description: How far this change may go.
  spec:
    - variable: sr_mpls_allow_relabel
      question_name: May labels in use move?
      question_description: Traffic on a moved label is lost until every router has converged.
      type: multiplechoice
      choices: ["false", "true"]
      default: "false"
      required: true
    - variable: sr_mpls_verify_timeout
      question_name: Seconds to wait for the IGP
      question_description: Leave it blank for 60.
      type: text
      default: ""
      required: false
    - variable: sr_mpls_waves
      question_name: Sizes of the waves
      question_description: Such as 1,10%,100%. Leave it blank to change all routers at once.
      type: text
      default: ""
      required: false

awx_restore_survey:
  name: SR-MPLS restore
  description: Which backup to go back to.
  spec:
    - variable: sr_mpls_restore_from
      question_name: The backup's folder
      question_description: The deploy that made it shows the name.
      type: text
      required: true

awx_job_templates:
  - {name: SR-MPLS plan, playbook: plan.yml}
  - {name: SR-MPLS preview, playbook: deploy.yml, job_type: check, diff_mode: true}
  - {name: SR-MPLS validate, playbook: deploy.yml, extra_vars: {sr_mpls_validate_only: true}}
  - {name: SR-MPLS deploy, playbook: deploy.yml, diff_mode: true}
  - {name: SR-MPLS verify, playbook: verify.yml}
  - {name: SR-MPLS restore, playbook: restore.yml, diff_mode: true, asks_for_backup: true}
  - {name: SR-MPLS drift, playbook: drift.yml, diff_mode: true}
  # The only sliced template. A slice sees a part of the domain, so it must never allocate.
  - name: SR-MPLS deploy in slices
    playbook: deploy.yml
    job_slice_count: 2
    extra_vars: {sr_mpls_partial: true}

awx_workflows:
  - {name: SR-MPLS change, deploy: SR-MPLS deploy}
  - {name: SR-MPLS change in slices, deploy: SR-MPLS deploy in slices}
