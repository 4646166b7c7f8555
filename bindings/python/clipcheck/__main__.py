"""The clipcheck command."""

import os
import signal
import sys

from ._command import COMMAND, environment


def main() -> None:
    # Python ignores these, and the command and its subjects would inherit that.
    for ignored in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(ignored, signal.SIG_DFL)
    os.execve(COMMAND, [COMMAND, *sys.argv[1:]], environment())


if __name__ == "__main__":
    main()
