---
# Lay this over domain/hosts.yml to see a refusal: index 250 is inside p1's mapping range.
sr_mpls:
  hosts:
    pe2:
      sr_mpls_mapping_policies:
        - name: mistake
          entries:
            - {prefix: 203.0.113.1/32, start_sid: 250}
