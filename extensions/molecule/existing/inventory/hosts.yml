---
sr_mpls:
  hosts:
    r1:
    r2:
      lab_profile: running
