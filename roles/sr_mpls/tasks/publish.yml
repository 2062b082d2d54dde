---
# The domain's task ran on the first host, and only that host holds its result. It neither changes nor
# fails by itself: the last task here does, for each router.
- name: Hand the summary to AWX workflows
  ansible.builtin.set_stats:
    data:
      sr_mpls: "{{ {sr_mpls_step: sr_mpls_result.summary | default({'errors': 1})} }}"
    aggregate: true
  run_once: true  # noqa: run-once[task]

- name: Note which host holds the result
  ansible.builtin.set_fact:
    sr_mpls_holder: "{{ inventory_hostname }}"
  run_once: true  # noqa: run-once[task]

- name: Show the summary
  ansible.builtin.debug:
    msg: "{{ sr_mpls_result | dict2items | selectattr('key', 'in', sr_mpls_shown) | selectattr('value') | items2dict }}"
  vars:
    sr_mpls_shown: [preview, summary, html, csv]
  run_once: true  # noqa: run-once[task]

- name: Show each router's outcome
  segment_routing.mpls.sr_outcome:
    registered: sr_mpls_result
    host: "{{ sr_mpls_holder }}"
    fail_on_drift: "{{ sr_mpls_step == 'drift' }}"
