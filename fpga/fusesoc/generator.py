"""FuseSoC generator that runs `switchgen generate`.

FuseSoC starts it in an empty folder, with the path of a YAML file of parameters, and
then takes every core file that it finds there. Each fabric's folder has one.
"""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any, Dict, List

import yaml

LAUNCHER = Path(__file__).resolve().parent.parent.parent / "switchgen"


def spelled(value: Any) -> str:
    """A YAML value as a description would have it."""
    return value if isinstance(value, str) else json.dumps(value)


def command(job: Dict[str, Any]) -> List[str]:
    parameters = job.get("parameters") or {}
    settings = parameters.get("set") or {}
    if "file" not in parameters or set(parameters) - {"file", "set"}:
        sys.exit(f"switchgen takes `file` and perhaps `set`, not {list(parameters)}")
    if not isinstance(settings, dict):
        sys.exit("switchgen's `set` maps options to values, as in {ports: 8}")
    description = Path(job["files_root"], str(parameters["file"])).resolve()
    launcher = os.environ.get("SWITCHGEN", str(LAUNCHER))
    changes = [f"--set={path}={spelled(value)}" for path, value in settings.items()]
    return [launcher, "generate", str(description), "-o", ".", *changes]


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit("usage: generator.py JOB.yml; FuseSoC runs this")
    words = command(yaml.safe_load(Path(sys.argv[1]).read_text(encoding="utf-8")))
    try:
        status = subprocess.call(words)
    except OSError as error:
        sys.exit(f"cannot run {words[0]}: {error.strerror}")
    if status == 0 and not any(Path().glob("*/*.core")):
        sys.exit(f"{words[2]} describes no fabric, and only fabrics have a core file")
    return status


if __name__ == "__main__":
    sys.exit(main())
