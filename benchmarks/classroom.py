"""Thirty visitors at once, each with a graph of their own, against one server on this machine.

A visitor speaks Streamlit's own protocol. Thirty browsers would compete with the server for the
processor, which in a classroom they do not.
"""

import asyncio
import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, field

import networkx as nx
import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import connect
from websockets.typing import Origin, Subprotocol

from benchmarks.report import Row, percentile
from benchmarks.rig import running_app
from detour_lab.graphs.builtin.generators import GENERATORS
from detour_lab.graphs.source import Source
from detour_lab.settings import link
from detour_lab.settings.choices import Settings

VISITORS, VERTICES = 30, 60
ROUTES = (
    "",
    "shortest-path",
    "short-detours",
    "trimming",
    "pivots",
    "long-detours",
    "ft-trees",
    "oracle",
)
_NAME = re.compile(rb"guest(\d+)x")


@dataclass
class Tally:
    waits: list[float] = field(default_factory=list)
    errors: int = 0
    leaks: int = 0  # pages that named another visitor's vertices
    peak: int = 0  # the server's resident bytes


def _own_link(visitor: int) -> str:
    generate = list(GENERATORS.values())[visitor % len(GENERATORS)]
    graph = nx.relabel_nodes(generate(VERTICES, visitor), lambda v: f"guest{visitor}x{v}")
    return link.to_query(Settings.opening(Source.of(graph))) or ""


async def _visit(address: str, visitor: int, query: str, tally: Tally) -> None:
    stream = f"{address.replace('http', 'ws')}/_stcore/stream"
    async with connect(
        stream,
        origin=Origin(address),
        subprotocols=[Subprotocol("streamlit")],
        max_size=None,
        proxy=None,
        open_timeout=60,
    ) as socket:
        for route in ROUTES:  # with no pause between pages, which is harder than any class
            request = BackMsg()
            request.rerun_script.page_name = route
            request.rerun_script.query_string = query
            start, seen, played = time.perf_counter(), set(), False
            await socket.send(request.SerializeToString())
            while True:
                raw = await asyncio.wait_for(socket.recv(decode=False), 120)
                message = ForwardMsg.FromString(raw)
                element = message.delta.new_element
                seen |= set(map(int, _NAME.findall(raw)))
                played |= element.bidi_component.component_name == "player"
                tally.errors += element.HasField("exception")
                if message.HasField("script_finished"):
                    break
            tally.waits.append(time.perf_counter() - start)
            tally.errors += not played or visitor not in seen
            tally.leaks += bool(seen - {visitor})


async def _class(address: str, server: psutil.Process) -> Tally:
    tally, links = Tally(), [_own_link(visitor) for visitor in range(VISITORS + 1)]
    await _visit(address, VISITORS, links[VISITORS], Tally())  # the lecturer has been there first
    visits = asyncio.gather(*(_visit(address, i, links[i], tally) for i in range(VISITORS)))
    while not visits.done():
        tally.peak = max(tally.peak, server.memory_info().rss)
        await asyncio.sleep(0.1)
    await visits
    return tally


def run() -> Iterator[Row]:
    with running_app() as (address, process):
        tally = asyncio.run(_class(address, psutil.Process(process)))
    work, slow = (
        f"{VISITORS} visitors at once, {len(tally.waits)} pages",
        percentile(tally.waits, 0.95),
    )
    faults = f"{tally.errors} errors, {tally.leaks} pages with another’s graph"
    yield Row(f"{work}: faults", faults, "none", tally.errors + tally.leaks == 0)
    waits = f"median {percentile(tally.waits, 0.5):.1f} s, 95th percentile {slow:.1f} s"
    yield Row(f"{work}: wait", waits, "95% within 5 s", slow <= 5)
    yield Row(
        f"{work}: server memory", f"{tally.peak / 1e6:.0f} MB", "under 1.5 GB", tally.peak < 1.5e9
    )
