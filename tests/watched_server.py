"""Runs the app as `streamlit run` does, with a guard and a probe. Its argument is the probe's file.

The guard keeps Streamlit from asking any host for the machine's address. The probe keeps writing down how
many large graphs and uploaded files the server holds.
"""

import json
import sys
import threading
import time
from pathlib import Path

from streamlit import net_util, runtime
from streamlit.web.cli import main


def refuse_to_ask():
    raise AssertionError("Streamlit has tried to look up the machine's address.")


def keep_reporting(path):
    while True:
        time.sleep(0.1)
        if runtime.exists():
            graphs = getattr(sys.modules.get("degpart.visit.large_values"), "_in_use", ())
            sessions = list(runtime.get_instance()._uploaded_file_mgr.file_storage.values())
            held = {"graphs": len(graphs), "uploads": sum(map(len, sessions))}
            path.with_suffix(".new").write_text(json.dumps(held))
            path.with_suffix(".new").replace(path)


net_util.get_internal_ip = net_util.get_external_ip = refuse_to_ask
threading.Thread(target=keep_reporting, args=(Path(sys.argv[1]),), daemon=True).start()
main(["run", str(Path(__file__).parent.parent / "app.py")], prog_name="streamlit")
