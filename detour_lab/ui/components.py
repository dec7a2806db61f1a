"""The browser modules, mounted as Streamlit components."""

import base64
import uuid
from collections.abc import Callable
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from detour_lab.player import assets

Message = dict[str, Any]


def unseen(name: str) -> DeltaGenerator:
    """A place for components that act but show nothing."""
    return st.container(key=f"unseen-{name}")


def load_library() -> None:
    announce = '\nexport default () => void dispatchEvent(new Event("vis-loaded"));'
    st.components.v2.component("vis_network", js=assets.vis_network() + announce)(key="vis")


def interactive(name: str, key: str, data: Message, on_message: Callable[[Message], None]) -> None:
    """Mount the player or the editor. What it sends back is handled before the next run."""

    def deliver() -> None:
        # Quick clicks arrive as one event, so each event repeats the latest few, numbered.
        batch = st.session_state[key].get("message") or []
        for message in batch:
            if message["id"] > st.session_state.get(f"{key}-seen", 0):
                st.session_state[f"{key}-seen"] = message["id"]
                on_message(message)

    code = assets.bundle(f"hosts/{name}-component.js")
    mount = st.components.v2.component(name, js=code, css=assets.stylesheet())
    mount(key=key, data=data, on_message_change=deliver)


def write_address(route: str, query: str) -> None:
    mount = st.components.v2.component("address", js=assets.bundle("hosts/address-component.js"))
    with unseen("address"):
        mount(key=f"address-{route}", data={"query": query})


def download(name: str, mime: str, content: bytes) -> None:
    mount = st.components.v2.component("download", js=assets.bundle("hosts/download-component.js"))
    encoded = base64.b64encode(content).decode()
    with unseen("download"):
        mount(data={"id": uuid.uuid4().hex, "name": name, "mime": mime, "content": encoded})
