"""The Walkthrough’s Export menu."""

from urllib.parse import urlsplit

import streamlit as st

from ...exact.decision import Settled
from ...export.file_kinds import ExportRequest
from ...shells import IS_SITE
from ...visit.exporting import Export, export_request_for, query_to_share
from ...visit.hosting import is_this_machine
from ...visit.value import Visit
from ...visit.walkthrough import story_of
from ..widgets import components
from ..widgets.downloads import downloads, files_for, slides_and_files


def export_menu(visit: Visit, settled: Settled | None, solved: bool) -> None:
    menu = st.popover("Export", key="export", on_change="rerun")
    if not menu.open:
        return
    with menu:
        components.mount("report", "report", {"opening": visit.opening})
        request = export_request_for(visit, settled)
        has_link = _offer_the_link(request)
        files = files_for(steps=request.run.animated, partition=solved)
        export = Export(request, request.run.graph.title)
        if not request.run.animated:
            downloads(export, files)
            return
        first = [".svg", ".html"] if has_link else [".run.json", ".svg", ".html"]
        others = [suffix for suffix in files if suffix not in first]
        cost = " They and any slides come with the cost." if request.cost else ""
        outline = story_of(request.run, request.for_newcomer, settled).outline
        slides_and_files(
            export, visit.slides, outline, first, others, f"Figures show step {request.step}.{cost}"
        )


def _offer_the_link(request: ExportRequest) -> bool:
    """Show a link to the current step, or why there is none. Return whether there is one."""
    if not (query := query_to_share(request)):
        advice = "This graph is too large for a link. Take the saved run instead: the upload opens it again."
        st.caption(advice, width=400)
        return False
    address = urlsplit(st.context.url or "")
    st.caption(f"A link to this graph, {'its bounds' if request.run.bounds else 'p'} and step")
    st.code(f"{address.scheme}://{address.netloc}{address.path or '/'}?{query}", None, width=400)
    if is_this_machine(address.hostname):
        site = "this site on a web server" if IS_SITE else "the site, which `degpart site` builds"
        st.caption(
            f":material/warning: This link works only on this machine. For others, take the offline "
            f"walkthrough below, or a link to {site}.",
            width=400,
        )
    return True
