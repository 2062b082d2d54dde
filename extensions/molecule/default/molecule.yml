---
prerun: false
ansible:
  executor:
    backend: ansible-playbook
    args:
      ansible_playbook:
        - --inventory=${SR_MPLS_INVENTORY:-../../../examples/domain/hosts.yml}
  playbooks:
    create: ../shared/create.yml
    destroy: ../shared/destroy.yml
scenario:
  test_sequence: [destroy, create, converge, idempotence, verify, destroy]
