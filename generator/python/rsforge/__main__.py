"""The `rsforge` command."""

import os
import signal
import sys
import sysconfig

from . import _native


def main() -> int:
    """Runs the command line in `sys.argv`, and returns its exit status."""
    # Python's own handler would see Ctrl-C only once the command has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    # The tools of rsforge[synth] lie beside the command, which may not be on the path.
    folders = [os.environ.get("PATH", os.defpath), sysconfig.get_path("scripts")]
    folders.append(os.path.dirname(os.path.realpath(sys.argv[0])))
    os.environ["PATH"] = os.pathsep.join(folders)
    return _native.run(["rsforge", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
