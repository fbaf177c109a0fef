// The style sheet shrinks a wide formula by its estimated width. This measures, and makes up what the estimate missed.
"use strict";
(() => {
  const SMALLEST = 0.7; // beyond that it scrolls, by keyboard too

  function fit() {
    for (const shrunk of document.querySelectorAll(".dl-piece > math[data-fitted]")) shrunk.style.fontSize = "";
    const pieces = [...document.querySelectorAll(".dl-piece")].filter((piece) => piece.scrollWidth > piece.clientWidth);
    const shares = pieces.map((piece) => (piece.clientWidth - 4) / piece.scrollWidth);
    pieces.forEach((piece, i) => {
      const math = piece.querySelector("math");
      math.dataset.fitted = "";
      math.style.fontSize = `${1.1 * Math.max(shares[i], SMALLEST)}em`;
      if (shares[i] < SMALLEST) piece.tabIndex = 0;
    });
  }

  let pending;
  const soon = () => {
    clearTimeout(pending);
    pending = setTimeout(fit, 150);
  };
  for (const event of ["load", "resize", "input", "click"]) addEventListener(event, soon);
  document.fonts.ready.then(soon);
})();
