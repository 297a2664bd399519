"""Helpers that do and read what a user does and reads in the browser."""

from playwright.sync_api import expect

from degpart.ui.shell.router import SECTIONS

NEXT_FRAME = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def press(page, *names):
    for name in names:
        button(page, name).click()


def caption(page):
    return page.locator(".degpart").get_by_role("status")


def slider(page):
    return page.get_by_role("slider", name="Step")


def choose(page, option):
    page.get_by_role("radio", name=option, exact=True).click()


def take_option(page, label, words):
    """Type into a list, and take the first option that has the words."""
    page.get_by_role("combobox", name=label).fill(words)
    page.get_by_role("option", name=words).first.click()


def by_name(page, action, *edges):
    """In Draw, type the two names of each edge, and press “Add by name” or the like."""
    for vertex, neighbor in edges:
        page.get_by_placeholder("vertex").fill(vertex)
        page.get_by_placeholder("neighbor").fill(neighbor)
        press(page, f"{action} by name")


def answered(page):
    """Wait until Draw's caption is about the drawing on screen, and return it."""
    expect(page.locator(".answer")).to_have_attribute("aria-busy", "false")
    return caption(page)


def connection(page, state):
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-connection-state", state)


def upload(page, name, data):
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})


def canvas(page):
    """Wait until the picture has been painted, and return its canvas."""
    expect(page.locator(".canvas")).to_have_attribute("aria-busy", "false")
    page.evaluate(NEXT_FRAME)
    return page.locator(".canvas canvas")


def pixels(page):
    return canvas(page).evaluate("(canvas) => canvas.toDataURL()")


def place_of(page, vertex):
    """Return the pixel of the canvas at which the vertex with this index stands."""
    canvas(page)
    return page.locator(".host:has(.canvas)").evaluate(
        "({kept: {instance: {picture}}}, v) => picture.pixelOf(v)", vertex
    )


def click_vertex(page, vertex):
    canvas(page).click(position=place_of(page, vertex))


def go_to(page, title):
    """Open a page by its title in the menu."""
    group = next(section for section, pages in SECTIONS.items() if title in pages.values())
    if group:
        page.get_by_test_id("stTopNavSection").get_by_text(group).click()
    page.get_by_role("menuitem" if group else "link", name=title).click()


def heading(page):
    return page.get_by_test_id("stMain")


def show_all_formats(page):
    page.get_by_test_id("stPopoverBody").get_by_text("ther formats").click()


def download(page, label):
    with page.expect_download() as started:
        press(page, label)
    return started.value.path().read_bytes()


def settled(page):
    """Wait until the page has run, and the tab has its copy of the visit."""
    expect(page.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")
    page.wait_for_function(
        "window.degpartTab?.shown && !degpartTab.handshakeSerial && !degpartOutbox.messages.length"
    )


def back(page):
    settled(page)
    page.go_back()


def forward(page):
    settled(page)
    page.go_forward()
