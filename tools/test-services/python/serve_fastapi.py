"""Serves the `app` of one file: serve_fastapi.py FILE HOST PORT FOLDER."""

import importlib
import shutil
import sys
from pathlib import Path

import uvicorn

file, host, port, folder = sys.argv[1:]
shutil.copy(file, Path(folder, "api.py"))
sys.path.insert(0, folder)
uvicorn.run(importlib.import_module("api").app, host=host, port=int(port), access_log=False)
