"""Where and how to reach each router, as our connection plugin reads it from the host's variables."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ansible.errors import AnsibleError
from ansible.plugins.loader import connection_loader

from .._drivers.ssh.endpoint import Endpoint
from .._model.errors import SrMplsError
from . import compat
from .variables import HostVariables

_CONNECTION = "segment_routing.mpls.netconf"
_PASSWORD_VARIABLES = ("ansible_password", "ansible_ssh_pass")


def load_connection_plugin() -> None:
    """Ansible loads a host's connection in every worker, and parsing its documentation is slow."""
    connection_loader.get(_CONNECTION, class_only=True)


class Endpoints:
    def __init__(self, task: Any, task_vars: Mapping[str, Any], play_context: Any) -> None:
        self._plugin = connection_loader.get(_CONNECTION, play_context)
        self._variable_names = [
            variable["name"]
            for option in self._plugin.option_definitions.values()
            for variable in option.get("vars", ())
        ]
        self._keywords = {
            "remote_user": task.remote_user,
            "port": task.port,
            "password": _prompted_password(task_vars, play_context),
        }

    def of(self, host: str, variables: HostVariables, *, is_netconf: bool = True) -> Endpoint:
        values = {name: variables.get(name) for name in self._variable_names if name in variables.raw}
        values["inventory_hostname"] = host
        given = {name: value for name, value in values.items() if value not in (None, "")}
        try:
            self._plugin.set_options(task_keys=self._keywords, var_options=given)
            endpoint: Endpoint = self._plugin.endpoint(is_netconf=is_netconf)
        except AnsibleError as error:
            raise SrMplsError(f"the connection settings are not valid: {error.message}") from None
        return endpoint


def _prompted_password(task_vars: Mapping[str, Any], play_context: Any) -> str | None:
    """The answer to -k. The task's play context has this host's own password in its place, if it has one."""
    context = compat.play_context_of_worker()
    if context is None and not any(name in task_vars for name in _PASSWORD_VARIABLES):
        context = play_context
    return getattr(context, "password", None) or None
