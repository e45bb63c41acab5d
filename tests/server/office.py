"""A dispatcher and a loader, as clients of the board's API."""

MONDAY, TUESDAY, WEDNESDAY = "2027-01-04", "2027-01-05", "2027-01-06"
# A van takes 24 cartons, and a lorry 60.
FLEET = (
    "name,length (cm),width (cm),height (cm),cost\nvan,160,120,120,3100\nlorry,400,120,120,5200\n"
)
HEADER = "lane,order,client,stop,id,length (cm),width (cm),height (cm),quantity,ready,due\n"


def row(order, product, quantity, due=MONDAY, *, lane="North", ready=MONDAY, stop=1):
    return f"{lane},{order},Shop {order},{stop},{product},60,40,40,{quantity},{ready},{due}\n"


def export(*rows):
    return HEADER + "".join(rows)


class Office:
    def __init__(self, api, day=MONDAY):
        self.api = api
        self.day = day

    def set_fleet(self, text=FLEET, name="fleet"):
        stored = self.api.get("settings", params={"exact_name": name})
        revision = stored[0]["revision"] if stored else 0
        sent = {"params": {"revision": revision}, "json": {"name": "fleet.csv", "text": text}}
        self.api.call("PUT", f"settings/{name}", 200 if stored else 201, **sent)
        return self

    def board(self):
        return self.api.get("board", params={"date": self.day})

    def add(self, *rows, status=200, **options):
        return self.add_file(export(*rows), status, **options)

    def add_file(self, text, status=200, **options):
        return self.api.post("board/exports", text, status, date=self.day, **options)

    def propose(self, status=200, **options):
        return self.api.post("board/proposals", None, status, date=self.day, **options)

    def trip(self, number):
        return next(it for it in self.board()["trips"] if it["number"] == number)

    def move(self, trip, state, status=200):
        params = {"date": self.day, "state": state, "revision": trip["revision"]}
        answer = self.api.call("PATCH", f"board/trips/{trip['number']}", status, params=params)
        return self.trip(trip["number"]) if status == 200 else answer

    def repair(self, trip, status=200, **options):
        path = f"board/trips/{trip['number']}/repair"
        answer = self.api.post(path, None, status, date=self.day, **options)
        return self.trip(trip["number"]) if status == 200 else answer

    def release_one(self, *rows):
        self.add(*rows)
        return self.move(self.propose()["trips"][0], "released")

    def undo(self, change, status=200):
        path = f"board/changes/{change['number']}"
        return self.api.call("DELETE", path, status, params={"date": self.day})

    def papers(self, trip, **options):
        return self.api.get(f"board/trips/{trip['number']}/papers", params=options)

    def lines(self, order):
        lines = self.api.get("board/lines", params={"order": order, "date": self.day})
        return {it["product"]: it for it in lines}

    def as_loader(self, trip, method="GET", path="loader", status=200, **sent):
        headers = {"Authorization": f"Bearer {trip['loader_token']}"}
        return self.api.call(method, path, status, headers=headers, **sent)

    def tick(self, trip, loaded, short=None, status=200):
        """`short` is a step and how many of its boxes are missing."""
        shorts = []
        if short:
            steps = self.as_loader(trip, path="loader/sheet")["steps"]
            shorts = [{"step": short[0], "line": steps[short[0] - 1][0]["line"], "count": short[1]}]
        ticks = {"code": trip["code"], "loaded": loaded, "shorts": shorts}
        return self.as_loader(trip, "PUT", status=status, json=ticks)


def code_of(refusal):
    return refusal["error"]["problems"][0]["code"]


def work_a_day(api):
    """Uses each of the board's operations."""
    office = Office(api).set_fleet()
    trip = office.release_one(row("1", "tea", 12))
    office.as_loader(trip)
    office.tick(trip, 0, (1, 2))
    office.papers(office.repair(trip))
    office.undo(office.board()["changes"][0])
    office.lines("1")
    api.get("board/history")
