"""One browser tab, driven the way a learner would."""

from playwright.sync_api import expect

_PLACE = """(root, [u, v]) => {
  const {view} = root.player ?? root.editor;
  const id = (name) => view.scene.vertices.find((vertex) => vertex.name === name).id;
  const joins = ({from, to}) => [from, to].sort().join() === [id(u), id(v)].sort().join();
  const link = v && view.curves.find((curve) => joins(curve.link));
  const point = v === null ? view.network.getPosition(id(u))
    : link ? link.at(0.5) : view.pointOnEdge(view.scene.edges.find(joins).id, 0.5);
  const {x, y} = view.onScreen(point);
  const box = view.canvas.getBoundingClientRect();
  return [box.x + x, box.y + y];
}"""
_MARKED = """(root, role) => {
  const {view} = root.player;
  return view.scene.vertices.filter(({id}) => view.vertexRoles[id] === role).map(({name}) => name);
}"""


class Tab:
    def __init__(self, page, address):
        self.page, self.address = page, address
        self.errors, self.requests, self.sent = [], [], []
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("dialog", lambda dialog: self.errors.append(f"dialog: {dialog.message}"))
        page.on("request", lambda request: self.requests.append(request.url))
        page.on(
            "websocket",
            lambda socket: socket.on("framesent", lambda frame: self.sent.append(frame)),
        )
        self.player = page.get_by_test_id("player")
        self.editor = page.get_by_test_id("editor")
        self.narration = page.get_by_test_id("narration")
        self.question = page.get_by_test_id("question")
        self.canvas = self.player.or_(self.editor)

    def open(self, route):
        self.page.goto(route if "://" in route else f"{self.address}/{route}")
        expect(self.canvas.locator("canvas")).to_be_visible()
        self.settle()
        return self

    def settle(self):
        """Wait until Python has finished and the canvas has taken its size."""
        if self.page.url.startswith("http"):
            expect(self.page.get_by_test_id("stApp")).to_have_attribute(
                "data-test-script-state", "notRunning"
            )
        self.page.wait_for_timeout(250)

    def navigate(self, section, title):
        if section:
            self.page.get_by_test_id("stHeader").get_by_text(section, exact=True).click()
        self.page.get_by_role(
            "menuitem" if section else "link", name=title, exact=True
        ).first.click()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def choose(self, label, option):
        box = self.page.get_by_role("combobox", name=label, exact=True)
        box.click()
        box.fill(option)
        self.page.get_by_role("option", name=option, exact=True).click()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def expect_step(self, step):
        expect(self.player).to_have_attribute("data-step", str(step))

    def place(self, u, v=None):
        """Where a vertex, or the middle of an edge, is in the window."""
        return self.canvas.evaluate(_PLACE, [u, v])

    def click(self, u, v=None):
        self.page.mouse.click(*self.place(u, v))

    def drag(self, vertex, dx, dy):
        x, y = self.place(vertex)
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x + dx, y + dy, steps=8)
        self.page.mouse.up()

    def marked(self, role):
        return self.player.evaluate(_MARKED, role)

    def to_question(self):
        for _ in range(200):
            if self.question.is_visible():
                return
            self.press("PageDown")
        raise AssertionError("no question was asked")

    def upload(self, name, content):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        self.page.locator("input[type=file]").set_input_files(file)

    def export(self, label):
        self.button("Export").click()
        with self.page.expect_download(timeout=60_000) as download:
            self.button(label).click()
        return download.value
