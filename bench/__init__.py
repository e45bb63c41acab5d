"""Benchmarks that drive the built program."""
