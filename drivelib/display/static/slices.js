// Long work, written as a generator, done a little at a time so that the page keeps answering.
"use strict";
((drivelib) => {
  const SLICE = 8; // ms

  // Returns a function that cancels the work.
  function inSlices(work, delay = 0) {
    let timer;
    const slice = () => {
      const until = performance.now() + SLICE;
      while (!work.next().done) if (performance.now() > until) return (timer = setTimeout(slice));
    };
    timer = setTimeout(slice, delay);
    return () => clearTimeout(timer);
  }

  function atOnce(work) {
    while (!work.next().done);
  }

  Object.assign(drivelib, { SLICE, atOnce, inSlices });
})((window.drivelib ||= {}));
