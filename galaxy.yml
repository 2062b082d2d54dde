---
namespace: segment_routing
name: mpls
version: 0.3.0
readme: README.md
description: Audit, deploy and verify Segment Routing over MPLS (RFC 9020) across a whole domain, over NETCONF
authors:
  - The segment_routing.mpls developers
license:
  - GPL-3.0-or-later
tags: [networking, netconf, mpls, segment_routing]
dependencies: {}
# Galaxy demands a repository URL. This one is a placeholder.
repository: https://example.com/segment_routing.mpls
build_ignore:
  - ".*"
  - "*.tar.gz"
  - "*/__pycache__"
  - Makefile
  - examples/awx
  - extensions/molecule
  - pyproject.toml
  - scripts
  - sr-mpls-report
  - tests
