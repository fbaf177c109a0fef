"""Faults of layout that a browser can measure on an open page."""

from playwright.sync_api import Page

SIDEWAYS = """all => all.filter(e => e.scrollWidth > e.clientWidth + 2)
    .map(e => e.textContent.trim().replace(/\\s+/g, ' ').slice(0, 50))"""

# Matplotlib draws a label as a group of letters. Letter is compared with letter, since a sloping label has a large box.
CROWDED = """pictures => pictures.flatMap(picture => {
    const touch = (a, b) => Math.min(a.right, b.right) > Math.max(a.left, b.left)
        && Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top);
    const letters = label => [...label.children].map(letter => letter.getBoundingClientRect());
    const labels = [...picture.querySelectorAll('g:has(> use:is([href*=STIX], [href*=DejaVu]))')]
        .map(label => ({label, box: label.getBoundingClientRect()}));
    const collide = (a, b) => touch(a.box, b.box)
        && letters(a.label).some(x => letters(b.label).some(y => touch(x, y)));
    const crowded = labels.some((a, i) => labels.slice(0, i).some(b => collide(a, b)));
    return crowded ? [picture.getAttribute('aria-label').slice(0, 70)] : [];
})"""


def sideways(page: Page) -> list[str]:
    """Formulas and tables that are wider than the page."""
    wide = page.locator(".dl-piece, .dl-scroll, .pst-scrollable-table-container").evaluate_all(SIDEWAYS)
    return [f"needs sideways scrolling: {text}" for text in wide]


def crowded_labels(page: Page) -> list[str]:
    """Figures in which one label runs into another."""
    return [f"labels overlap: {text}" for text in page.locator(".dl-figure svg").evaluate_all(CROWDED)]
