"""IOS XR and Junos take a new block only if its labels are free, or at a reload."""

from __future__ import annotations

from dataclasses import replace

from .config import Blocks, RouterConfig

BUSY_LABEL = 500_000
_BUSY_COUNT = 3


class LabelManager:
    def __init__(self) -> None:
        self._in_effect: RouterConfig | None = None
        self._busy: tuple[int, ...] = ()

    def reload(self) -> None:
        self._in_effect = None

    def allocate(self, config: RouterConfig) -> RouterConfig:
        """The configuration with the blocks that are in effect."""
        if self._in_effect is None:
            taken = (
                upper for lower, upper in (*config.srgb, *config.srlb) if lower < BUSY_LABEL + _BUSY_COUNT
            )
            first = max((BUSY_LABEL, *(upper + 1 for upper in taken)))
            self._in_effect, self._busy = config, tuple(range(first, first + _BUSY_COUNT))
        covered = {"global": self._covered(config.srgb), "local": self._covered(config.srlb)}
        srgb = self._in_effect.srgb if covered["global"] else config.srgb
        self._in_effect = replace(
            config,
            srgb=srgb,
            srlb=self._in_effect.srlb if covered["local"] else config.srlb,
            instances=tuple(
                replace(igp, srgb=srgb) if igp.srgb == config.srgb else igp for igp in config.instances
            ),
            busy_labels=self._busy,
            pending={scope: labels[0] for scope, labels in covered.items() if labels},
        )
        return self._in_effect

    def _covered(self, blocks: Blocks) -> list[int]:
        return [label for label in self._busy if any(lower <= label <= upper for lower, upper in blocks)]
