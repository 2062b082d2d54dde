"""A real control plane: FRR in network namespaces."""
