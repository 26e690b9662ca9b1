"""Runs slang's front end on the command line's files, and exits with 1 on an error."""

import shlex
import sys

from pyslang.driver import Driver

driver = Driver()
driver.addStandardArgs()
sys.exit(
    not (
        driver.parseCommandLine(shlex.join(sys.argv))
        and driver.processOptions()
        and driver.parseAllSources()
        and driver.runFullCompilation(quiet=True)
    )
)
