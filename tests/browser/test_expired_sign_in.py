from playwright.sync_api import expect

from tests.browser.support import sign_in

ASK_BY_HTMX = """async () => {
    const form = document.querySelector("main form");
    await htmx.ajax("POST", location.pathname, {source: form, swap: "none"});
}"""


def test_a_form_survives_the_end_of_its_sign_in(admin_page):
    page = admin_page
    page.get_by_role("link", name="Firm profile").click()
    page.get_by_label("Disclaimer").fill('First line\n\n"Third" <line>')
    page.context.clear_cookies()
    page.get_by_role("button", name="Save").click()
    sign_in(page)
    page.get_by_role("button", name="Send it now").click()
    expect(page.get_by_text("profile is saved")).to_be_visible()
    expect(page.get_by_label("Disclaimer")).to_have_value('First line\n\n"Third" <line>')


def test_htmx_says_when_the_sign_in_has_gone_and_recovers_after_another_tab_signs_in(admin_page):
    page = admin_page
    page.get_by_role("link", name="Firm profile").click()
    page.add_script_tag(url="/static/django_htmx/htmx-2.min.js")
    page.get_by_label("Firm name").fill("Typed late")
    page.context.clear_cookies(name="sessionid")
    page.evaluate(ASK_BY_HTMX)
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="sign in again in a new tab").click()
    sign_in(opened.value)
    expect(opened.value.locator(".user-menu")).to_be_visible()

    page.evaluate(ASK_BY_HTMX)
    expect(page.locator("#connection-notice")).to_be_hidden()
    page.reload()
    expect(page.locator("footer")).to_contain_text("Typed late")
