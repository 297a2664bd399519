"""The baseline for the player: a Streamlit app that reruns and sends a new pyvis page at each step."""

import re

import streamlit as st
from pyvis.edge import Edge
from pyvis.network import Network
from pyvis.node import Node

from degpart.graphs.generators import random_regular
from degpart.picture.layouts.default import positions_of

graph = st.cache_resource(random_regular)(n=int(st.query_params["n"]), delta=3, seed=1)
step = st.session_state.step = st.session_state.get("step", 0) + st.button("Next step")
network = Network(height="500px", cdn_resources="in_line")
network.toggle_physics(False)
network.options.edges.smooth.enabled = False
network.nodes += [
    Node(v, "dot", str(v), color="orange" if v < step else "gray", x=60 * x, y=60 * y).options
    for v, (x, y) in enumerate(positions_of(graph).tolist())
]
network.edges += [Edge(u, v).options for u, v in graph.edges]
# pyvis's template loads files from other hosts, which would distort the time.
page = re.sub(r'<link\s+href="https:[^>]*>|<script\s+src="https:[^>]*></script>', "", network.generate_html())
# The page tells the benchmark when it has been painted.
report_painting = (
    f"network.once('afterDrawing', () => top.postMessage('painted {step}', '*')); network.redraw()"
)
st.iframe(f"{page}<script>{report_painting}</script>", height=520)
