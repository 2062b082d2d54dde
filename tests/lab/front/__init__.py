"""The SSH front that stands between clients and netconfd."""
