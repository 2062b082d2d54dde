"""The collection as users get it."""

import shutil
import subprocess

from .runs import ROOT, Ansible


def export(folder):
    """A copy of the checkout's own files."""
    listed = subprocess.run(
        ["git", "ls-files", "-zco", "--exclude-standard"],
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=True,
    )
    for name in filter(None, listed.stdout.split("\0")):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    return folder


def build(folder):
    """From the checkout itself, so that build_ignore meets all that lies around in one."""
    Ansible(folder).run(["ansible-galaxy", "collection", "build", ROOT]).succeeded()
    (tarball,) = folder.glob("*.tar.gz")
    return tarball


def install(folder, source, **options):
    ansible = Ansible(folder, collections=folder / "collections", **options)
    ansible.run(["ansible-galaxy", "collection", "install", "--no-deps", source]).succeeded()
    return ansible


def checkout(commit, folder):
    """A release, out of the repository's history."""
    folder.mkdir(parents=True)
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, stdout=subprocess.PIPE, check=True)
    subprocess.run(["tar", "-x"], cwd=folder, input=archive.stdout, check=True)
    return folder
