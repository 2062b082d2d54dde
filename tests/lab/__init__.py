"""A lab of NETCONF routers on loopback: netconfd behind an SSH front. See docs/lab.md."""

from .faults import Fault
from .lab import Lab
from .manifest import LabError, RouterInfo, Rpc
from .profiles import PROFILES

__all__ = ["PROFILES", "Fault", "Lab", "LabError", "RouterInfo", "Rpc"]
