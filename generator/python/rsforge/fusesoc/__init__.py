"""A FuseSoC library with one generator. `python -m rsforge.fusesoc` prints its path."""
