"""Checks of the Rust code that the compiler does not make."""
