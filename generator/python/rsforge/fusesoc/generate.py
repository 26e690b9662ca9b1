"""What FuseSoC runs. It needs the command alone, however that was installed."""

import os
import subprocess
import sys

try:
    import yaml
except ImportError:
    sys.exit(f"error: {sys.executable} has no PyYAML: install it there, with pip")


def main() -> int | str:
    with open(sys.argv[1], encoding="utf-8") as file:
        request = yaml.safe_load(file)
    parameters = request.get("parameters") or {}
    if "out" in parameters:
        return "error: FuseSoC chooses the core's folder: remove the parameter `out`"
    if "config" in parameters:
        config = str(parameters["config"])
        parameters["config"] = os.path.join(request["files_root"], config)
    command = [os.environ.get("RSFORGE", "rsforge"), "generate", "--out=."]
    for key, value in parameters.items():
        text = ",".join(map(str, value)) if isinstance(value, list) else value
        command.append(f"--{str(key).lower().replace('_', '-')}={text}")
    try:
        return subprocess.run(command, check=False).returncode
    except OSError as cause:
        return f"error: cannot run rsforge: {cause}; put it on the path, or in $RSFORGE"


if __name__ == "__main__":
    sys.exit(main())
