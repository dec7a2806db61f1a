"""Showing text that may hold a user's names. Streamlit's own calls would read it as Markdown."""

import re
from collections.abc import Iterable
from html import escape
from typing import Literal

import streamlit as st


def literal(text: str) -> str:
    """For a widget's label, which takes only Markdown."""
    return re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", text)


def paragraph(text: str) -> None:
    st.html(f'<p class="question">{escape(text)}</p>')


def notice(text: str, tone: Literal["problem", "good", "plain"] = "problem") -> None:
    role = "alert" if tone == "problem" else "status"
    st.html(f'<div class="notice {tone}" role="{role}">{escape(text)}</div>')


def facts(rows: Iterable[tuple[str, str]]) -> None:
    lines = "".join(f"<tr><th>{escape(k)}</th><td>{escape(v)}</td></tr>" for k, v in rows)
    st.html(f'<table class="facts">{lines}</table>')
