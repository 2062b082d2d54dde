"""Writes every task result as a line of JSON, beside Ansible's usual output."""

import json
import os
from pathlib import Path

from ansible.plugins.callback import CallbackBase


class CallbackModule(CallbackBase):
    CALLBACK_VERSION = 2.0
    CALLBACK_TYPE = "aggregate"
    CALLBACK_NAME = "record"

    def _write(self, line):
        with Path(os.environ["SR_MPLS_RECORD"]).open("a") as file:
            file.write(json.dumps(line, default=str) + "\n")

    def _record(self, status, result):
        # ansible-core 2.19 made these attributes public.
        host, task, data = (
            getattr(result, name, None) or getattr(result, f"_{name}") for name in ("host", "task", "result")
        )
        self._write({"status": status, "host": host.name, "task": task.name, "result": dict(data)})

    def v2_runner_on_ok(self, result):
        self._record("ok", result)

    def v2_runner_on_failed(self, result, ignore_errors=False):
        self._record("failed", result)

    def v2_runner_on_unreachable(self, result):
        self._record("unreachable", result)

    def v2_playbook_on_stats(self, stats):
        self._write(
            {"recap": {host: stats.summarize(host) for host in stats.processed}, "stats": stats.custom}
        )
