from playwright.sync_api import expect


def test_a_slider_steps_through_computed_pictures_and_play_moves_it(visit, site):
    box = visit(site / "notebooks/sewing/bush.html").locator(".dl-explore")
    shown = box.locator("[data-reading]:visible")
    first = shown.get_attribute("data-reading")
    box.locator("input").press("ArrowRight")
    second = shown.get_attribute("data-reading")
    assert second != first
    expect(box.locator(".dl-actions b")).to_have_text(second)
    assert shown.evaluate(
        "frame => [...frame.querySelectorAll('use')].every(u => document.querySelector(u.href.baseVal))"
    )
    box.get_by_role("button", name="Play").click()
    expect(shown).not_to_have_attribute("data-reading", second)
