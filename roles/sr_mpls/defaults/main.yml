---
sr_mpls_domain: sr_mpls
sr_mpls_members: "{{ groups[sr_mpls_domain] | default([]) }}"
# The host that holds sr_mpls_result.
sr_mpls_holder: >-
  {{ ansible_play_hosts_all | map('extract', hostvars) | selectattr('sr_mpls_result.routers', 'defined')
     | sort(attribute='sr_mpls_result.ended') | map(attribute='inventory_hostname') | last }}
