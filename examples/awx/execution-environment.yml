---
# Put the collection's tarball beside this file, name your base image, and run `ansible-builder build`.
version: 3
images:
  base_image:
    name: registry.example.com/python-base:latest
dependencies:
  ansible_core:
    package_pip: ansible-core>=2.16
  ansible_runner:
    package_pip: ansible-runner
  galaxy:
    collections:
      - {name: collections/segment_routing-mpls-0.3.0.tar.gz, type: file}
additional_build_files:
  - {src: segment_routing-mpls-0.3.0.tar.gz, dest: collections}
