"""A client that saves without a pause, and knows what the server has acknowledged."""

import contextlib
import http.client
import json
import threading


def ask(server, method, path, content=None):
    """The status and the answer. It is far quicker to start than an `Api`."""
    connection = http.client.HTTPConnection("127.0.0.1", server.port, timeout=120)
    with contextlib.closing(connection):
        connection.request(method, "/api/v1/" + path, content and json.dumps(content))
        response = connection.getresponse()
        return response.status, json.loads(response.read())


def load_of(number, size=40_000):
    """It fills many pages of the store, and each tells which save it is from."""
    return {"summary": number, "bulk": f"{number:08}" * (size // 8)}


def numbers_in(server):
    """Requires each load to be whole, and gives its number by its name."""
    numbers = {}
    for listed in ask(server, "GET", "loads")[1]:
        content = ask(server, "GET", "loads/" + listed["name"])[1]["content"]
        assert content == load_of(listed["summary"], len(content["bulk"]))
        numbers[listed["name"]] = listed["summary"]
    return numbers


class Saver:
    """Saves ever higher numbers under a few names in turn, until it is stopped or cut off."""

    def __init__(self, server, first=0):
        self.server = server
        self.number = first
        self.acknowledged = {}
        self.refusals = []
        self.must_stop = False
        self.revisions = {it["name"]: it["revision"] for it in ask(server, "GET", "loads")[1]}
        self.thread = threading.Thread(target=self.keep_saving)

    def __enter__(self):
        self.thread.start()
        return self

    def __exit__(self, *_):
        self.must_stop = True
        self.thread.join()
        assert self.refusals == []

    @property
    def name(self):
        return str(self.number % 4)

    def keep_saving(self):
        with contextlib.suppress(OSError, http.client.HTTPException):
            while not self.must_stop:
                path = f"loads/{self.name}?revision={self.revisions.get(self.name, 0)}"
                status, answer = ask(self.server, "PUT", path, load_of(self.number))
                if status >= 300:
                    self.refusals.append(answer)
                    return
                self.revisions[self.name] = answer["revision"]
                self.acknowledged = self.acknowledged | {self.name: self.number}
                self.number += 1
