"""A client that holds every answer against the server's own OpenAPI document."""

import base64
import random
import re
import time

import httpx
from jsonschema import Draft202012Validator

VAN = {"name": "van", "length": 2.4, "width": 1.6, "height": 1.6, "cost": 310}
CUBES = {"id": "cube", "length": 0.8, "width": 0.8, "height": 0.8, "quantity": 12, "weight": 10}
SMALL = {"unit": "m", "trucks": [VAN], "boxes": [CUBES]}
FLEET = "name,length (cm),width (cm),height (cm),cost\nbig,750,245,260,900\n"
ORDER = "id,length (cm),width (cm),height (cm),quantity\ntea,60,40,30,20\n"


def endless():
    """More boxes than its one truck takes, so that no proof ends the search."""
    draw = random.Random(1).randint
    boxes = [
        {"id": str(i), "length": draw(30, 90), "width": draw(30, 70), "height": draw(20, 60)}
        | {"quantity": 12}
        for i in range(30)
    ]
    truck = {"name": "box", "length": 587, "width": 233, "height": 220, "available": 1}
    return {"unit": "cm", "trucks": [truck], "boxes": boxes}


def upload(path):
    return {"name": path.name, "base64": base64.b64encode(path.read_bytes()).decode()}


def wait_for(condition):
    for _ in range(3000):
        if found := condition():
            return found
        time.sleep(0.02)
    raise TimeoutError


class Api:
    def __init__(self, server, **headers):
        self.server = server
        self.http = httpx.Client(
            base_url=server.url + "api/v1", headers=headers, timeout=120, trust_env=False
        )
        self.document = self.http.get("openapi.json").json()
        self.operations_used = set()

    def call(self, method, path, status=200, *, headers=None, **sent):
        response = self.http.request(method, path, headers=headers, **sent)
        assert response.status_code == status, response.text
        self.require_as_described(method.lower(), "/" + path, sent, response)
        is_json = response.headers.get("content-type") == "application/json"
        return response.json() if is_json else response

    def get(self, path, status=200, **sent):
        return self.call("GET", path, status, **sent)

    def post(self, path, body=None, status=200, **options):
        content = {"content": body} if isinstance(body, str | bytes) else {"json": body}
        return self.call("POST", path, status, params=options, **content)

    def refusal(self, path, body, status=400, **options):
        return self.post(path, body, status, **options)["error"]["problems"][0]

    def job_when(self, job, condition):
        return wait_for(lambda: condition(state := self.get(f"jobs/{job['id']}")) and state)

    def finished(self, job):
        return self.job_when(job, lambda it: it["state"] not in ("queued", "running"))

    def resolved(self, part):
        if "$ref" not in part:
            return part
        _, _, kind, name = part["$ref"].split("/")
        return self.document["components"][kind][name]

    def validate(self, value, schema):
        Draft202012Validator(schema | {"components": self.document["components"]}).validate(value)

    def require_as_described(self, method, path, sent, response):
        def matches(template):
            pattern = re.sub(r"\{\w+\}", "[^/]+", template.replace("{file}", ".+"))
            return re.fullmatch(pattern, path)

        template = next(filter(matches, self.document["paths"]))
        operation = self.document["paths"][template][method]
        self.operations_used.add(operation["operationId"])
        code = str(response.status_code)
        described = self.resolved(operation["responses"]["4XX" if code[0] == "4" else code])
        kind = response.headers.get("content-type", "").partition(";")[0]
        if kind and "*/*" not in described["content"]:
            schema = described["content"][kind].get("schema")
            if schema:
                self.validate(response.json(), schema)
        if not response.is_success:
            return
        names = {self.resolved(it)["name"] for it in operation.get("parameters", [])}
        assert set(sent.get("params", ())) <= names
        if sent.get("json") is not None:
            content = self.resolved(operation["requestBody"])["content"]
            self.validate(sent["json"], content["application/json"]["schema"])
