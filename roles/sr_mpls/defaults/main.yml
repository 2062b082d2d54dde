---
sr_mpls_domain: sr_mpls
sr_mpls_members: "{{ groups[sr_mpls_domain] | default([]) }}"
