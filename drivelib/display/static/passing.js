// Shades each slider where all checks pass. That takes many runs of the sheet, so it is done in slices, between events.
"use strict";
((drivelib) => {
  const { figures, inSlices, withUnit } = drivelib;
  const SAMPLES = 32;
  const HALVINGS = 9;

  // Yields after each run, and returns the passing stretches of the input's usual range.
  function* passing(sheet, input, values) {
    const [low, high] = input.usual;
    const checks = sheet.ofKind("check");
    const states = (x) => {
      const { known, stoppedAt } = sheet.run({ ...values, [input.name]: x });
      return checks.map((check) => !stoppedAt && sheet.judge(check, known).passed);
    };
    const cells = input.domain.whole ? Math.min(high - low, 10 * SAMPLES) : SAMPLES;
    const points = [];
    for (let i = 0; i <= cells; i++) {
      const x = low + ((high - low) * i) / cells;
      points.push([x, states(input.domain.whole ? Math.round(x) : x)]);
      yield;
    }
    // Check by check, so that a window narrower than a cell is not missed.
    for (let i = 0; i < cells && !input.domain.whole; i++) {
      for (let k = 0; k < checks.length; k++) {
        let [a, b] = [points[i], points[i + 1]];
        const mayPass = checks.every((_, other) => a[1][other] || b[1][other]);
        for (let n = 0; n < HALVINGS && mayPass && a[1][k] !== b[1][k]; n++) {
          const middle = [(a[0] + b[0]) / 2, states((a[0] + b[0]) / 2)];
          points.push(middle);
          if (middle[1][k] === a[1][k]) a = middle;
          else b = middle;
          yield;
        }
      }
    }
    const stretches = [];
    let inside = false;
    for (const [x, passed] of points.sort((a, b) => a[0] - b[0])) {
      const passes = passed.every(Boolean);
      if (passes && !inside) stretches.push([x, x]);
      if (passes) stretches.at(-1)[1] = x;
      inside = passes;
    }
    return stretches;
  }

  function shade(slider, input, stretches) {
    const [low, high] = input.usual;
    const slack = input.domain.whole ? 0.3 : 0;
    const at = (x) => `${(100 * (x - low)) / (high - low)}%`;
    const stops = stretches.map(([a, b]) => `transparent ${at(a - slack)}, var(--dl-green) 0 ${at(b + slack)}, transparent 0`);
    slider.nextElementSibling.style.background = stops.length ? `linear-gradient(to right, ${stops.join()})` : "none";
    const words = stretches.map(([a, b]) => `from ${figures(a, 3)} to ${withUnit(b, input, 3)}`).join(", and ");
    slider.title = words ? `All checks pass ${words}` : "No value on this slider passes all checks";
    slider.dataset.passing = JSON.stringify(stretches);
  }

  // Returns a function that cancels the work.
  drivelib.shadeSliders = (sheet, controls, values) => {
    const work = (function* () {
      for (const { input, slider } of controls) shade(slider, input, yield* passing(sheet, input, values));
    })();
    return inSlices(work, 60);
  };
})((window.drivelib ||= {}));
