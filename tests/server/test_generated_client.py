"""A client that openapi-python-client makes from the server's description can do the main work."""

import json
import subprocess

from api_client import SMALL, Api

from bench.program import ROOT

GENERATOR = ROOT / "build" / "generator" / "bin"
PROGRAM = """
import json, sys, time
from client import Client, models
from client.api.default import check, get_job, get_result, plan, read, start_job

server = Client(sys.argv[1], raise_on_unexpected_status=True, httpx_args={"trust_env": False})
shipment = models.Shipment.from_dict(json.loads(sys.argv[2]))
found = plan.sync(client=server, body=shipment, iterations=20)
job = start_job.sync(client=server, body=shipment, iterations=20)
while get_job.sync(job.id, client=server).state != "done":
    time.sleep(0.02)
repaired = plan.sync(client=server, body=models.Call(shipment, start=found), iterations=20)
table = models.Call(models.File(text="id,size (cm)\\ntea,60x40x30"))
print(json.dumps({
    "plan": found.to_dict(),
    "box": found.trucks[0].boxes[0].dx,
    "job": get_result.sync(job.id, client=server).summary.cost,
    "changes": repaired.changes,
    "valid": check.sync(client=server, body=models.Call(shipment, plan=found)).valid,
    "read": read.sync(client=server, body=table, truck=["van"]).shipment.boxes[0].id,
    "refused": plan.sync(client=server, body=table).error.problems[0].code,
    "unstated": models.ShipmentRulesType0().to_dict(),
}))
"""


def test_it_plans_checks_and_reads(serve, tmp_path):
    api = Api(serve())
    (tmp_path / "openapi.json").write_text(json.dumps(api.document))
    (tmp_path / "config.json").write_text('{"post_hooks": []}')

    def run(*words):
        return subprocess.check_output(words, cwd=tmp_path, text=True, stderr=subprocess.STDOUT)

    flags = ["--path=openapi.json", "--config=config.json", "--meta=none", "--output-path=client"]
    said = run(GENERATOR / "openapi-python-client", "generate", *flags)
    assert "Unable to" not in said
    assert "will be omitted" not in said
    url = api.server.url + "api/v1"
    assert json.loads(run(GENERATOR / "python", "-c", PROGRAM, url, json.dumps(SMALL))) == {
        "plan": api.post("plan", SMALL, iterations=20),
        "box": 0.8,
        "job": 310,
        "changes": [],
        "valid": True,
        "read": "tea",
        "refused": "fleet_missing",
        "unstated": {},
    }
