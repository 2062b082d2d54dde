---
galaxy_info:
  author: The segment_routing.mpls developers
  description: Plan, deploy, verify, adopt and report on an SR-MPLS domain
  license: GPL-3.0-or-later
  min_ansible_version: "2.16"
  platforms: []
dependencies: []
