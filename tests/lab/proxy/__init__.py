"""The SSH proxy that stands between clients and netconfd."""
