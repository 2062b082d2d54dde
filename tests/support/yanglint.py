import subprocess

IETF_MODULES = (
    "ietf-routing",
    "ietf-segment-routing",
    "ietf-segment-routing-common",
    "ietf-segment-routing-mpls",
)
IGP_MODULES = (
    "ietf-interfaces",
    "iana-if-type",
    "ietf-isis",
    "ietf-ospf",
    "ietf-isis-sr-mpls",
    "ietf-ospf-sr-mpls",
)


def yanglint(folders, modules, *arguments):
    """Run it with each module from the first folder that has it, and return its output."""
    files = [
        next(file for folder in folders for file in folder.glob(f"{module}@*.yang")) for module in modules
    ]
    options = [word for folder in folders for word in ("-p", folder)]
    done = subprocess.run(
        ["yanglint", "-D", *options, *files, *arguments], capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    return done.stdout
