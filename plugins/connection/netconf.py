# Copyright: Contributors to the segment_routing.mpls collection
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

from __future__ import annotations

DOCUMENTATION = """
name: netconf
short_description: NETCONF over SSH for the segment_routing.mpls modules
version_added: 0.1.0
author: The segment_routing.mpls developers (!UNKNOWN)
description:
  - Holds the settings with which this collection's modules reach a router.
    They read the same variables on a host that uses another connection.
  - A session lives inside one task. No process stays behind, and no lock outlives its task.
  - Other modules run on the controller, as they do under C(ansible.builtin.local).
requirements:
  - asyncssh
  - ncclient
  - xmltodict
options:
  host:
    description: The router's name or address.
    type: str
    vars:
      - name: inventory_hostname
      - name: ansible_host
  port:
    description:
      - The port of NETCONF over SSH.
      - Set C(ansible_netconf_port) where C(ansible_port) belongs to the CLI.
    type: int
    default: 830
    keyword:
      - name: port
    vars:
      - name: ansible_port
      - name: ansible_netconf_port
  ssh_port:
    description: The port of a router that is reached through its shell. Without one, the ssh_config's or 22.
    type: int
    version_added: 0.3.0
    ini:
      - {section: defaults, key: remote_port}
    env:
      - name: ANSIBLE_REMOTE_PORT
    keyword:
      - name: port
    vars:
      - name: ansible_port
      - name: ansible_ssh_port
  remote_user:
    description: The user to log in as. Without one, the ssh_config's user or the local user.
    type: str
    ini:
      - {section: defaults, key: remote_user}
    env:
      - name: ANSIBLE_REMOTE_USER
    keyword:
      - name: remote_user
    vars:
      - name: ansible_user
      - name: ansible_ssh_user
  password:
    description: The user's password. It is also tried as the passphrase of an encrypted key.
    type: str
    vars:
      - name: ansible_password
      - name: ansible_ssh_pass
      - name: ansible_ssh_password
      - name: ansible_netconf_password
  private_key_file:
    description: A private key to log in with. The keys in ssh-agent are tried as well.
    type: str
    ini:
      - {section: defaults, key: private_key_file}
    env:
      - name: ANSIBLE_PRIVATE_KEY_FILE
    cli:
      - name: private_key_file
        option: --private-key
    vars:
      - name: ansible_private_key_file
      - name: ansible_ssh_private_key_file
  private_key_passphrase:
    description: The passphrase of O(private_key_file).
    type: str
    vars:
      - name: ansible_private_key_passphrase
  look_for_keys:
    description: Whether to try the usual keys in C(~/.ssh) when no key is named.
    type: bool
    default: true
    env:
      - name: ANSIBLE_PARAMIKO_LOOK_FOR_KEYS
    vars:
      - name: ansible_netconf_look_for_keys
  network_user:
    description:
      - The user of an AWX Network credential.
      - It is used when there is no other user, or when that user is the C(root) that AWX passes by default
        and has no password or key.
    type: str
    env:
      - name: ANSIBLE_NET_USERNAME
  network_password:
    description: The password of an AWX Network credential, used when O(password) is not set.
    type: str
    env:
      - name: ANSIBLE_NET_PASSWORD
  network_key_file:
    description: The key of an AWX Network credential, used when O(private_key_file) is not set.
    type: str
    env:
      - name: ANSIBLE_NET_SSH_KEYFILE
  host_key_checking:
    description:
      - Whether to refuse a host key that is unknown or has changed.
      - Where it is not set, C(StrictHostKeyChecking) counts.
    type: bool
    default: true
    ini:
      - {section: defaults, key: host_key_checking}
    env:
      - name: ANSIBLE_HOST_KEY_CHECKING
      - name: ANSIBLE_NETCONF_HOST_KEY_CHECKING
    vars:
      - name: ansible_host_key_checking
      - name: ansible_ssh_host_key_checking
      - name: ansible_netconf_host_key_checking
  known_hosts:
    description:
      - The known_hosts file.
      - Without one, the ssh_config's C(UserKnownHostsFile), else C(~/.ssh/known_hosts) and
        C(/etc/ssh/ssh_known_hosts).
    type: str
    env:
      - name: ANSIBLE_NETCONF_KNOWN_HOSTS
    vars:
      - name: ansible_netconf_known_hosts
  ssh_config:
    description:
      - An OpenSSH client configuration to read in place of those that C(ssh) reads, or V(false) for none.
      - C(ssh -G) resolves it. C(Port) does not count for NETCONF, as it names the CLI's port.
    type: raw
    ini:
      - {section: netconf_connection, key: ssh_config}
    env:
      - name: ANSIBLE_NETCONF_SSH_CONFIG
    vars:
      - name: ansible_netconf_ssh_config
  proxy_command:
    description: A command that carries the connection, as OpenSSH's C(ProxyCommand), with C(%h), C(%p)
      and C(%r).
    type: str
    env:
      - name: ANSIBLE_NETCONF_PROXY_COMMAND
    vars:
      - name: ansible_libssh_proxy_command
      - name: ansible_paramiko_proxy_command
      - name: ansible_netconf_proxy_command
  ssh_args:
    description: Arguments for C(ssh), which count as they would there.
    type: str
    version_added: 0.2.0
    ini:
      - {section: ssh_connection, key: ssh_args}
    env:
      - name: ANSIBLE_SSH_ARGS
    vars:
      - name: ansible_ssh_args
  ssh_common_args:
    description: Arguments for C(ssh), which count as they would there.
    type: str
    ini:
      - {section: ssh_connection, key: ssh_common_args}
    env:
      - name: ANSIBLE_SSH_COMMON_ARGS
    cli:
      - name: ssh_common_args
    vars:
      - name: ansible_ssh_common_args
  ssh_extra_args:
    description: Arguments for C(ssh), which count as they would there.
    type: str
    version_added: 0.2.0
    ini:
      - {section: ssh_connection, key: ssh_extra_args}
    env:
      - name: ANSIBLE_SSH_EXTRA_ARGS
    cli:
      - name: ssh_extra_args
    vars:
      - name: ansible_ssh_extra_args
  ssh_executable:
    description: The C(ssh) that resolves the settings, and reaches jump hosts.
    type: str
    default: ssh
    version_added: 0.2.0
    ini:
      - {section: ssh_connection, key: ssh_executable}
    env:
      - name: ANSIBLE_SSH_EXECUTABLE
    vars:
      - name: ansible_ssh_executable
  connect_timeout:
    description: Seconds to wait for each of the TCP connection, the SSH login, the subsystem and the hello.
    type: float
    default: 30
    ini:
      - {section: persistent_connection, key: connect_timeout}
    env:
      - name: ANSIBLE_PERSISTENT_CONNECT_TIMEOUT
    vars:
      - name: ansible_connect_timeout
  command_timeout:
    description: Seconds to wait for the reply to one RPC.
    type: float
    default: 30
    ini:
      - {section: persistent_connection, key: command_timeout}
    env:
      - name: ANSIBLE_PERSISTENT_COMMAND_TIMEOUT
    vars:
      - name: ansible_command_timeout
"""

EXAMPLES = """
- name: Read a router that is reached through this connection
  hosts: sr_mpls
  gather_facts: false
  vars:
    ansible_connection: segment_routing.mpls.netconf
    ansible_command_timeout: 60
  tasks:
    - name: Ask what the router implements
      segment_routing.mpls.sr_facts:
        gather_subset: device
"""

import shlex
from collections.abc import Iterator
from typing import Any

from ansible.errors import AnsibleError
from ansible.module_utils.parsing.convert_bool import BOOLEANS, boolean
from ansible.plugins.connection import ConnectionBase
from ansible.plugins.loader import connection_loader

from ..plugin_utils._ansible.compat import RunsOnController
from ..plugin_utils._drivers.ssh.endpoint import Endpoint


class Connection(RunsOnController, ConnectionBase):  # type: ignore[misc]
    transport = "segment_routing.mpls.netconf"
    has_pipelining = False

    def endpoint(self, *, is_netconf: bool = True) -> Endpoint:
        option = self.get_option
        user, password, key = option("remote_user"), option("password"), option("private_key_file")
        # AWX passes `-u root` when a job has no Machine credential.
        if not user or (user == "root" and not password and not key):
            user = option("network_user") or user
        key = key or option("network_key_file")
        port = option("port" if is_netconf else "ssh_port")
        if port is not None and not 0 < port < 65536:
            raise AnsibleError(f"the port {port} is not from 1 to 65535")
        for name in ("connect_timeout", "command_timeout"):
            if not 0 < option(name) < 1e6:
                raise AnsibleError(
                    f"ansible_{name} is {option(name):g}, and must be a positive number of seconds"
                )
        checks, origin = self.get_option_and_origin("host_key_checking")
        return Endpoint(
            host=str(option("host")).strip(),
            port=port and int(port),
            is_netconf=is_netconf,
            user=user and str(user).strip(),
            password=password or option("network_password"),
            key_files=(str(key),) if key else (),
            key_passphrase=option("private_key_passphrase"),
            look_for_keys=option("look_for_keys"),
            check_host_key=None if origin == "default" else checks,
            known_hosts=(str(option("known_hosts")),) if option("known_hosts") else (),
            ssh_config=self._ssh_config(),
            proxy_command=option("proxy_command"),
            ssh_arguments=tuple(self._ssh_arguments()),
            ssh_program=option("ssh_executable"),
            connect_timeout=float(option("connect_timeout")),
            command_timeout=float(option("command_timeout")),
        )

    def exec_command(self, cmd: str, in_data: bytes | None = None, sudoable: bool = True) -> Any:
        return self._controller().exec_command(cmd, in_data, sudoable)

    def put_file(self, in_path: str, out_path: str) -> None:
        self._controller().put_file(in_path, out_path)

    def fetch_file(self, in_path: str, out_path: str) -> None:
        self._controller().fetch_file(in_path, out_path)

    def close(self) -> None:
        self._connected = False

    def _connect(self) -> Connection:
        self._connected = True
        return self

    def _controller(self) -> Any:
        local = connection_loader.get("ansible.builtin.local", self._play_context)
        local.set_options()
        local.set_become_plugin(self.become)
        return local

    def _ssh_config(self) -> str | bool | None:
        value = self.get_option("ssh_config")
        if value is not None and (value.lower() if isinstance(value, str) else value) in BOOLEANS:
            return bool(boolean(value))
        return str(value) if value else None

    def _ssh_arguments(self) -> Iterator[str]:
        """In the order of Ansible's ssh connection, since the first value wins."""
        for name in ("ssh_args", "ssh_common_args", "ssh_extra_args"):
            try:
                yield from shlex.split(self.get_option(name) or "")
            except ValueError as error:
                raise AnsibleError(f"ansible_{name} cannot be split into words: {error}") from None
