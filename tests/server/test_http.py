"""The listener against RFC 9110 and 9112, and forms against RFC 7578, 2046 and 2183."""

import base64
import email.utils
import quopri
import re
import socket

import pytest
from api_client import FLEET, ORDER, Api

from bench.program import ROOT
from bench.server_process import Server

GET = b"GET /api/v1/loads HTTP/1.1\r\nHost: localhost\r\n\r\n"
PUT = b"PUT /api/v1/answers/x HTTP/1.1\r\nHost: localhost\r\n"
CHUNKS = b"2\r\n{}\r\n0\r\n\r\n"
TEA = ORDER.replace("tea", "чай")


@pytest.fixture(scope="module")
def api(tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("data"))
    yield Api(server)
    assert server.stop() == 0


def answer_to(api, request):
    with socket.create_connection(("127.0.0.1", api.server.port), timeout=60) as connection:
        connection.sendall(request)
        connection.shutdown(socket.SHUT_WR)
        return connection.makefile("rb").read()


REQUESTS = {
    "an empty line first": (b"\r\n" + GET + b"\r\n" + GET + b"\r\n", [200, 200]),
    "a whole URL": (GET.replace(b"/api", b"HTTP://localhost:80/api"), [200]),
    "a whole URL with no path": (GET.replace(b"/api/v1/loads", b"http://localhost"), [200]),
    "a URL's host wins": (GET.replace(b"/api", b"http://other.example/api"), [403]),
    "no host": (GET.replace(b"Host", b"X"), [400]),
    "two hosts": (GET.replace(b"Host", b"Host: localhost:1\r\nHost"), [400]),
    "two hosts, one empty": (GET.replace(b"Host", b"Host:\r\nHost"), [400]),
    "a user in the host": (GET.replace(b"localhost", b"localhost:1@other.example"), [400]),
    "an IPv6 host": (GET.replace(b"localhost", b"[::1]:80"), [200]),
    "an unknown method": (GET.replace(b"GET", b"FETCH"), [501]),
    "a long URL": (GET.replace(b"loads", b"loads?" + b"x" * 40_000), [414]),
    "a coding with no end": (PUT + b"Transfer-Encoding: gzip\r\n\r\n" + GET, [400]),
    "chunked not last": (PUT + b"Transfer-Encoding: chunked, gzip\r\n\r\n" + GET, [400]),
    "a further coding": (PUT + b"Transfer-Encoding: gzip, chunked\r\n\r\n" + CHUNKS, [501]),
    "chunks in HTTP/1.0": (
        PUT.replace(b"1.1", b"1.0") + b"Transfer-Encoding: chunked\r\n\r\n" + CHUNKS,
        [400],
    ),
    "an endless chunk line": (
        PUT + b"Transfer-Encoding: chunked\r\n\r\n2;" + b"x" * 200_000 + CHUNKS[1:],
        [400],
    ),
    "continue": (GET.replace(b"Host", b"Expect: 100-continue\r\nHost"), [100, 200]),
    "continue in HTTP/1.0": (GET.replace(b"1.1", b"1.0\r\nExpect: 100-continue"), [200]),
}


@pytest.mark.parametrize("case", REQUESTS)
def test_a_request_gets_the_status_that_http_gives_it(api, case):
    request, statuses = REQUESTS[case]
    assert list(map(int, re.findall(rb"HTTP/1\.\d (\d{3}) ", answer_to(api, request)))) == statuses


def test_a_response_has_the_headers_that_http_asks_for(api):
    empty = api.http.post("session")
    assert (empty.status_code, empty.headers.get("content-length")) == (204, None)
    date = empty.headers["date"]
    assert email.utils.format_datetime(email.utils.parsedate_to_datetime(date), usegmt=True) == date
    assert api.http.delete("info").headers["allow"] == "GET, HEAD"
    assert api.http.get("plan").headers["allow"] == "POST"
    old = GET.replace(b"1.1", b"1.0\r\nConnection: keep-alive")
    assert b"\r\nConnection: keep-alive\r\n" in answer_to(api, old)


def test_a_refusal_by_the_parser_is_in_the_requests_own_language(api):
    request = PUT.replace(b"/x", b"/x?lang=pt") + b"X: y\r\nbad header\r\n\r\n"
    assert "não é HTTP válido" in answer_to(api, request).decode()


def part(disposition, content, *headers):
    lines = [f"Content-Disposition: form-data; {disposition}", *headers, "", ""]
    return "\r\n".join(lines).encode() + (content.encode() if isinstance(content, str) else content)


def post_form(api, *parts, status=200, preamble=b"", padding=b"", parameters="boundary=b"):
    body = preamble + b"".join(b"--b" + padding + b"\r\n" + it + b"\r\n" for it in parts) + b"--b--"
    headers = {"Content-Type": "multipart/form-data;" + parameters}
    return api.call("POST", "plan", status, content=body, headers=headers, params={"iterations": 0})


def ids_in(plan):
    return {box["id"] for truck in plan["trucks"] for box in truck["boxes"]}


VAN = part("name=truck", "van")
SHIPMENT = 'name="shipment"'
CYRILLIC = "Content-Type: text/csv; charset=windows-1251"
SHIPMENT_PARTS = {
    "a charset": part(SHIPMENT, TEA.encode("cp1251"), CYRILLIC),
    "a wrong charset on UTF-8": part(SHIPMENT, TEA, CYRILLIC),
    "a wrong charset on UTF-16": part(SHIPMENT, TEA.encode("utf-16"), CYRILLIC),
    "a charset of 7 bits": part(
        SHIPMENT, TEA.encode("iso2022_jp"), 'content-type:text/csv;CHARSET="ISO-2022-JP"'
    ),
    "base64": part(
        SHIPMENT,
        base64.encodebytes(TEA.encode("cp1251")),
        CYRILLIC,
        "Content-Transfer-Encoding: Base64",
    ),
    "quoted-printable": part(
        SHIPMENT,
        quopri.encodestring(TEA.encode()).replace(b"id,", b"i=\r\nd,"),
        "Content-Transfer-Encoding: quoted-printable",
    ),
    "a name in the file's name": part('filename="a\\"; name=fleet"; name="shipment"', TEA),
    "a name in another header": b"Content-Type: text/csv; name=a.csv\r\n" + part(SHIPMENT, TEA),
    "a folded header": part('\r\n\tNAME = shipment ; filename="a.csv"', TEA),
}


@pytest.mark.parametrize("case", SHIPMENT_PARTS)
def test_a_part_is_read_as_its_headers_say(api, case):
    plan = post_form(api, SHIPMENT_PARTS[case], VAN)
    assert ids_in(plan) == {"чай"}
    assert not any("1252" in it for it in plan["warnings"])


def test_each_part_has_a_charset_of_its_own(api):
    greek = FLEET.replace("big", "μέγα").encode("cp1253")
    fleet = part("name=fleet", greek, "Content-Type: text/csv; charset=windows-1253")
    plan = post_form(api, SHIPMENT_PARTS["a charset"], fleet)
    assert (plan["trucks"][0]["type"], ids_in(plan)) == ("μέγα", {"чай"})
    truck = part("name=truck", "750x245x260cm:name=baú".encode("latin1"))
    plan = post_form(api, part(SHIPMENT, ORDER), truck, part("name=_charset_", "ISO-8859-1"))
    assert plan["trucks"][0]["type"] == "baú"


def test_a_declared_charset_gives_way_to_the_option_and_to_a_workbook(api):
    mislabelled = part(SHIPMENT, TEA.encode("koi8_r"), CYRILLIC)
    assert ids_in(post_form(api, mislabelled, VAN, part("name=encoding", "koi8-r"))) == {"чай"}
    workbook = (ROOT / "tests" / "tables" / "orders" / "catalogue.xlsx").read_bytes()
    assert post_form(api, part(SHIPMENT, workbook, CYRILLIC), part("name=truck", "carreta"))[
        "trucks"
    ]


def test_only_a_whole_line_is_a_boundary_and_an_empty_file_input_is_no_file(api):
    order = part(SHIPMENT, ORDER.replace("\ntea", "\r\n--box"))
    unused = part('name="fleet"; filename=""', "", "Content-Type: application/octet-stream")
    plan = post_form(api, order, unused, VAN, preamble=b"It is cut at --b\r\n", padding=b" \t")
    assert ids_in(plan) == {"--box"}
    assert post_form(api, order, VAN, parameters='x="; boundary=no";\tBoundary="b"') == plan


@pytest.mark.parametrize(
    ("sent", "key", "value"),
    [
        (part(SHIPMENT + "; filename*=ISO-8859-1''S%E3o.csv", "?"), "file", "São.csv"),
        (part(SHIPMENT + '; filename="C:\\pedidos\\a;b.csv"', "?"), "file", "a;b.csv"),
        (part('filename="a.csv"', ORDER), "code", "bad_form"),
        (part(SHIPMENT, ORDER, "Content-Transfer-Encoding: x-uue"), "code", "part_encoded"),
        (part(SHIPMENT, b"\xe3", "Content-Type: text/csv; charset=x"), "code", "unknown_encoding"),
    ],
)
def test_a_bad_part_is_refused_by_its_name(api, sent, key, value):
    assert post_form(api, sent, VAN, status=400)["error"]["problems"][0][key] == value
