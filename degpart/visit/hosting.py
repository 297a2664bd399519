"""Tells a shared server from one's own machine, and reads the setting for its memory."""

import ipaddress
import re
from collections.abc import Iterable
from urllib.parse import urlsplit

from ..core.errors import InvalidInput
from ..memory.budget import MB
from ..wording import quoted

MEMORY_SETTING = "DEGPART_MEMORY"
DEFAULT_BUDGET, MIN_BUDGET = 1000 * MB, 600 * MB
_PROXY_HEADERS = {"forwarded", "via", "x-forwarded-for", "x-forwarded-host", "x-forwarded-proto", "x-real-ip"}


def is_this_machine(host: str | None) -> bool:
    """Return whether a host name or an IP address means, on any machine, that machine itself."""
    try:
        return ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return f".{host}".lower().endswith(".localhost")


def is_shared(address: str | None, base_path: str, header_names: Iterable[str], page_url: str | None) -> bool:
    """Return whether the server listens beyond loopback, or a visitor has come through a proxy.

    A proxy shows in its headers, in a sub-path, or in the page's address having another host.
    """
    has_proxy_header = not _PROXY_HEADERS.isdisjoint(map(str.lower, header_names))
    is_seen_from_elsewhere = bool(page_url) and not is_this_machine(urlsplit(page_url or "").hostname)
    return (
        not is_this_machine(address)
        or bool(base_path.strip("/"))
        or has_proxy_header
        or is_seen_from_elsewhere
    )


def budget_for(setting: str, is_shared: bool) -> int | None:
    """Return the bytes that the server keeps to, or None if it has no budget. `setting` may be empty."""
    if not setting.strip():
        return DEFAULT_BUDGET if is_shared else None
    if setting.strip().lower() == "off":
        return None
    size = re.fullmatch(r"(\d{1,9}(?:\.\d+)?) *([MG])B?", setting.strip().upper())
    if not size or (total := round(float(size[1]) * {"M": MB, "G": 1000 * MB}[size[2]])) < MIN_BUDGET:
        raise InvalidInput(
            f"{MEMORY_SETTING} is {quoted(setting)}. Give a size of at least {MIN_BUDGET // MB} MB, such as "
            "2GB or 800MB, or else “off”."
        )
    return total
