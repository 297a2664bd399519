// Run by Node while the site is built. The Python that students get compiles the packages, and then computes
// the prebuilt screens from the result, so that those are exactly what it would compute in a browser.

// @ts-expect-error Pyodide is installed only beside the copy of this file that is run.
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
pyodide.mountNodeFS("/build", ".");
pyodide.runPython(`
import runpy, shutil, site
from pathlib import Path

pack = runpy.run_path("/build/python/degpart/site/packing.py")["pack"]
shutil.unpack_archive("/build/node_modules/pyodide/python_stdlib.zip", "/tmp/stdlib")
pack(Path("/tmp/stdlib"), Path("/build/python_stdlib.zip"))
pack(Path("/build/python"), Path("/build/packages.zip"))
shutil.unpack_archive("/build/packages.zip", site.getsitepackages()[0])

from degpart.site.prebuilding import prebuild

prebuild(Path("/build"))
`);
