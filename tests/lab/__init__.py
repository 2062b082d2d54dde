"""A lab of NETCONF routers on loopback: netconfd behind an SSH proxy. See docs/lab.md."""

from .faults import Fault
from .lab import Lab
from .manifest import LabError, RouterInfo, Rpc
from .profiles import PROFILES
from .sites import Process, Site

__all__ = ["PROFILES", "Fault", "Lab", "LabError", "Process", "RouterInfo", "Rpc", "Site"]
