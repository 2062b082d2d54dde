# Outside Ansible, Python's own loader is at work already.
if __name__.startswith("ansible_collections."):
    from ._ansible.importer import install

    install(__name__)
