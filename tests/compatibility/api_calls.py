"""What a client of the second release's API does, with the answer that it gets at each step."""

import json
from pathlib import Path

from tests.server.api_client import FLEET, ORDER

HERE = Path(__file__).parent / "second"


def answers_from(api):
    shipment, plan = (json.loads((HERE / it).read_text()) for it in ("shipment.json", "plan.json"))
    both = {"shipment": shipment, "plan": plan}
    doubtful = "id,length (cm),width (cm),height (cm),weight\ntea,60,40,30,1.200\n"
    yield "info", api.get("info")
    yield "plan", api.post("plan", shipment, iterations=50)
    yield "check", api.post("check", both)
    yield "check with faults", api.post("check", both | {"plan": {"trucks": []}})
    yield "edit", api.post("edit", both)
    yield "report", api.post("report", both, format="json")
    yield "read", api.post("read", {"shipment": {"text": ORDER}, "fleet": {"text": FLEET}})
    yield "question", api.post("read", doubtful, truck="van")
    yield "error", api.post("plan", doubtful, 400, truck="van")
    job = api.finished(api.post("jobs", shipment, 202, iterations=50))
    yield "job", job
    yield "result", api.get(f"jobs/{job['id']}/result")
    job = api.finished(api.post("batches", ORDER, 202, truck="van", iterations=50))
    yield "batch", job
    yield "batch result", api.get(f"jobs/{job['id']}/result")
