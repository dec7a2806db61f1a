"""What the server does as it starts."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import streamlit as st
from streamlit import net_util


def stay_offline() -> None:
    """Streamlit would ask an outside service for its own address before refusing a foreign origin.

    Pages served by this machine pass as the same origin, whichever of its addresses they use.
    """
    net_util.get_external_ip = net_util.get_internal_ip = lambda: None  # type: ignore[assignment]


@asynccontextmanager
async def announce(_: st.App) -> AsyncIterator[None]:
    """Streamlit's own greeting is off, because it comes with an advert over the controls."""
    print(greeting(st.get_option("server.address"), st.get_option("server.port")), flush=True)
    yield


def greeting(host: str, port: int) -> str:
    everywhere = host in ("0.0.0.0", "::")
    shown = "localhost" if everywhere else f"[{host}]" if ":" in host else host
    others = ", and at this machine's other addresses" * everywhere
    return f"Detour Lab is at http://{shown}:{port}{others}. Ctrl+C stops it."
