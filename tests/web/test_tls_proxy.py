"""The app behind a proxy for TLS, under a path."""

from tls_proxy import FOLDER, TlsProxy

TOKEN = "0123456789abcdef"
# A browser takes every name under this one for loopback, but the server must be told of it.
HOST = "estiva.localhost"
ORDER = {
    "unit": "m",
    "trucks": [{"name": "van", "length": 3, "width": 2, "height": 2}],
    "boxes": [{"id": "crate", "length": 1, "width": 1, "height": 1}],
}


def test_a_load_is_planned_saved_reopened_and_downloaded(serve, visit, tmp_path):
    server = serve("--token", TOKEN, "--allow-host", HOST)
    with TlsProxy(server.port, HOST, tmp_path) as proxy:
        app = visit(proxy, ignore_https_errors=True)
        app.sign_in(TOKEN)
        app.drop("São Luís 100%.json", ORDER)
        app.plan()
        with app.page.expect_response(lambda it: it.request.method == "PUT" and it.ok):
            app.click("Save")
        app.page.wait_for_url("**/loads/**")
        app.page.reload()
        app.is_valid()
        assert app.downloaded_plan()["trucks"][0]["boxes"][0]["id"] == "crate"
        (cookie,) = app.page.context.cookies()
        assert (cookie["secure"], cookie["path"]) == (True, FOLDER)
