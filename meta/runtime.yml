---
requires_ansible: ">=2.16.0"
action_groups:
  sr:
    - sr_adopt
    - sr_audit
    - sr_config
    - sr_deploy
    - sr_events
    - sr_facts
    - sr_outcome
    - sr_plan
    - sr_report
    - sr_verify
