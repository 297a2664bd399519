"""How large an input may be. `partition` itself has no limit."""

from ..core.errors import InvalidInput
from ..memory import budget
from ..shells import IS_SITE, needs_the_app

# A larger graph is still partitioned, but not shown step by step.
MAX_ANIMATED_VERTICES = 2_000
MAX_ANIMATED_EDGES = 10_000

MAX_VERTICES = MAX_ANIMATED_VERTICES if IS_SITE else 1_000_000
MAX_EDGES = 2 * MAX_ANIMATED_EDGES if IS_SITE else 2_000_000
"""The most edges that a file may list. It may list each in both directions."""
MAX_FILE_BYTES = (4 if IS_SITE else 50) * 2**20
MAX_EXPORT_BYTES = MAX_FILE_BYTES if IS_SITE else 200 * 2**20
"""The limit for our own saved runs and GraphML, which can be larger than the file that was read."""
THE_LIMIT = "the limit of this site, though not of the full app" if IS_SITE else "the limit"


def max_upload_bytes(usual: int) -> int:
    """Return the size of the largest upload. Streamlit stores a file before any claim can refuse it."""
    total = budget.total_bytes()
    return min(usual, total // 100 // budget.MB * 2**20) if total else usual


def claim_memory_for_graph(vertices: int, edges: int) -> None:
    """Claim the memory to build a graph and to fit a p to it. A number that is still unknown may be 0."""
    budget.claim("vertices", 700 * vertices)
    budget.claim("edges", 330 * edges)


def refuse_if_too_large_for_the_site(vertices: int, edges: int) -> None:
    """Raise `InvalidInput` on the site, if a graph of this size cannot be shown step by step."""
    if IS_SITE and (vertices > MAX_ANIMATED_VERTICES or edges > MAX_ANIMATED_EDGES):
        raise InvalidInput(
            f"This site stops at {MAX_ANIMATED_VERTICES:,} vertices or {MAX_ANIMATED_EDGES:,} edges. "
            + needs_the_app(f"A graph with {vertices:,} vertices and {edges:,} edges")
        )
