// Makes a page ready for the PDF, and returns its headings. `root` is the site's path and `pages` are those printed.
async ({ root, pages }) => {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];

  for (const unwanted of all("details.hide, .headerlink, .dl-download, .dl-answers")) unwanted.remove();
  for (const folded of all("details")) folded.open = true;
  for (const link of all(".dl-note a[download]")) {
    if (link.nextSibling?.data?.startsWith(".")) link.nextSibling.deleteData(0, 1);
    link.remove();
  }

  // The fields are not printed, so their notes move to the table of inputs.
  for (const panel of all(".dl-panel[data-worksheet]")) {
    const rows = all(".dl-inputs tbody tr", panel);
    const { inputs } = window.drivelibPanels.find(({ element }) => element === panel).data;
    inputs.forEach(({ name }, i) => {
      const note = panel.querySelector(`input[name="${name}"]`).closest(".dl-field").querySelector(".dl-note");
      if (note) rows[i].cells[0].append(note);
    });
  }

  for (const link of all("a[href]")) {
    const url = new URL(link.getAttribute("href"), location);
    if (url.protocol !== "file:") continue;
    const name = decodeURIComponent(url.pathname).slice(decodeURIComponent(root).length).replace(/\.html$/, "");
    if (pages.includes(name)) link.setAttribute("href", `book:${name}${url.hash}`);
    else link.removeAttribute("href");
  }
  // Chromium records where an element is printed only if the page itself links to it.
  for (const { id } of all("[id]:not(svg *)")) {
    document.body.append(Object.assign(document.createElement("a"), { href: `#${id}`, hidden: true }));
  }

  // A slow sheet draws its plot a moment later.
  while (document.querySelector(".dl-ready:not(.dl-refused) .dl-plot:empty")) await new Promise((go) => setTimeout(go, 30));
  document.body.getBoundingClientRect(); // fonts start to load only when the page is laid out
  await document.fonts.ready;

  // Paper does not scroll, so what is too wide shrinks.
  for (const selector of [".dl-piece, .text_latex, .dl-scroll, .pst-scrollable-table-container", "p"]) {
    const wide = all(selector).map((box) => [box, box.clientWidth / box.scrollWidth, box.scrollWidth - box.clientWidth]);
    for (const [box, ratio, excess] of wide) {
      if (excess > 2) for (const child of box.children) child.style.zoom = 0.98 * ratio;
    }
  }

  return all("section[id] > :is(h2, h3)").map((heading) => [
    heading.tagName,
    heading.parentElement.id,
    heading.textContent.normalize("NFKC").replace(/\s+/g, " ").trim(),
  ]);
}
