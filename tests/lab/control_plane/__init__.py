"""The simulated control plane: what the routers would learn from each other."""
