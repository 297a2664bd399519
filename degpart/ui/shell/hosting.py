"""Turns the memory budget on as soon as the server is seen to be shared. It then stays on."""

import os

import streamlit as st

from ...core.errors import InvalidInput
from ...memory import budget
from ...shells import IS_SITE
from ...visit import hosting
from ..widgets.messages import escaped


def keep_to_the_budget_if_shared() -> None:
    if IS_SITE:
        return
    address, base_path = st.get_option("server.address"), st.get_option("server.baseUrlPath")
    is_shared = hosting.is_shared(address, base_path, st.context.headers, st.context.url)
    try:
        total = hosting.budget_for(os.environ.get(hosting.MEMORY_SETTING, ""), is_shared)
    except InvalidInput as error:
        total = hosting.DEFAULT_BUDGET
        st.warning(escaped(f"{error} Until then, this server keeps to {total // budget.MB:,} MB."))
    if total:
        budget.keep_to(total)
