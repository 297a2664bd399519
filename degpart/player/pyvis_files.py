"""pyvis, file by file. Its package loads IPython, Jinja and jsonpickle, which only its template needs."""

from functools import cache
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType


def _folder() -> Path:
    spec = find_spec("pyvis")
    assert spec is not None
    return Path(str(spec.origin)).parent


@cache
def pyvis_module(name: str) -> ModuleType:
    """One that imports no other."""
    spec = spec_from_file_location(f"pyvis.{name}", _folder() / f"{name}.py")
    assert spec is not None
    assert spec.loader is not None
    spec.loader.exec_module(module := module_from_spec(spec))
    return module


@cache
def vis_network() -> str:
    library = _folder() / "templates/lib/vis-9.1.2/vis-network.min.js"
    return library.read_text(encoding="utf-8").partition("//# sourceMappingURL")[0]
