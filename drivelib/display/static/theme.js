// The theme's arrows that unfold a chapter have no name for a screen reader.
"use strict";
for (const arrow of document.querySelectorAll(".bd-sidenav details > summary")) {
  arrow.setAttribute("aria-label", `Pages of ${arrow.closest("li").querySelector("a").textContent.trim()}`);
}
