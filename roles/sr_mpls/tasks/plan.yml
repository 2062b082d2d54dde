---
- name: Audit the inventory
  segment_routing.mpls.sr_plan:
    members: "{{ sr_mpls_members }}"
    recap: "{{ sr_mpls_recap | default(omit) }}"
    partial: "{{ sr_mpls_partial | default(omit) }}"
    domain_size: "{{ sr_mpls_domain_size | default(omit) }}"
  register: sr_mpls_result
  changed_when: false
  failed_when: false
  run_once: false
  vars:
    sr_mpls_step: plan

- name: Show each router's outcome
  segment_routing.mpls.sr_outcome:
    registered: sr_mpls_result
    # No router was asked, so a long list of those without fault would say nothing.
    recap: >-
      {{ 'changes' if sr_mpls_recap | default(ansible_play_batch | length > 10, true) in ['changes', true] else 'all' }}
  run_once: false
  vars:
    sr_mpls_step: plan
