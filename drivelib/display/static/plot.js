// The live plot of a panel, as SVG.
"use strict";
((drivelib) => {
  const { figures, withUnit } = drivelib;
  const [WIDTH, HEIGHT] = [360, 250];
  const FRAME = { left: 52, right: WIDTH - 14, top: 28, bottom: HEIGHT - 40 };
  const [LOGARITHMIC_FROM, FLATTENED] = [50, 0.25]; // as in plots.py

  function roundTicks(low, high) {
    const rough = (high - low) / 5;
    const decade = 10 ** Math.floor(Math.log10(rough));
    const step = decade * [1, 2, 5, 10].find((multiple) => multiple * decade >= rough * 0.999);
    const first = Math.ceil(low / step - 1e-9);
    return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
  }

  function linearAxis(low, high, from, to) {
    return { ticks: roundTicks(low, high), place: (value) => from + ((value - low) / (high - low)) * (to - from) };
  }

  function verticalAxis(values, curve) {
    let [low, high] = [Math.min(...values), Math.max(...values)];
    const mean = curve.reduce((sum, value) => sum + value, 0) / curve.length;
    if (low > 0 && high > LOGARITHMIC_FROM * low && mean < FLATTENED * high) {
      const axis = linearAxis(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high) + 0.1), FRAME.bottom, FRAME.top);
      const decades = axis.ticks.filter(Number.isInteger).map((power) => 10 ** power);
      return { ticks: decades, place: (value) => axis.place(Math.log10(value)) };
    }
    // Starting from zero keeps the axis still while a slider moves the curve.
    [low, high] = [Math.min(low, 0), Math.max(high, 0)];
    const margin = 0.12 * (high - low) || 1;
    return linearAxis(low < 0 ? low - margin : 0, high + margin, FRAME.bottom, FRAME.top);
  }

  function element(name, attributes, text = "") {
    const node = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
    node.textContent = text;
    return node;
  }

  const title = ({ label, suffix }) => label + (suffix ? `, ${suffix === "°" ? "degrees" : suffix.trim()}` : "");

  const LETTER = 6.5; // pixels, roughly

  // Points every few pixels along a line.
  function dots(line) {
    return line.flatMap(([x, y], i) => {
      const [toX, toY] = line[i + 1] ?? [x, y];
      const count = Math.ceil(Math.hypot(toX - x, toY - y) / 5) || 1;
      return Array.from({ length: count }, (_, k) => [x + ((toX - x) * k) / count, y + ((toY - y) * k) / count]);
    });
  }

  // The first of the places for a label that covers the least ink and stays in the frame.
  function clearest(spots, width, inked) {
    const cost = ([left, base]) => {
      const outside = left < FRAME.left || left + width > WIDTH || base < 11 || base > FRAME.bottom - 2;
      return 100 * outside + inked.filter(([x, y]) => x > left - 2 && x < left + width + 2 && y > base - 12 && y < base + 3).length;
    };
    const costs = spots.map(cost);
    return spots[costs.indexOf(Math.min(...costs))] ?? [FRAME.left + 4, 12];
  }

  drivelib.plot = (trend, step, input, point) => {
    const across = linearAxis(trend.x[0], trend.x.at(-1), FRAME.left, FRAME.right);
    const drawn = [point.y, ...trend.y, ...trend.limits.flatMap((limit) => limit.y)];
    const up = verticalAxis(drawn.filter(Number.isFinite), trend.y.filter(Number.isFinite));
    const summary = `${step.label} against ${input.label.toLowerCase()}: ${withUnit(point.y, step)} at ${withUnit(point.x, input)}`;
    const svg = element("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": summary });
    const add = (...description) => svg.append(element(...description));
    const text = (x, y, anchor, kind, words) => add("text", { x, y, "text-anchor": anchor, class: kind }, words);
    const curve = (y, kind) => {
      const moves = y.map((value, i) => {
        if (!Number.isFinite(value)) return "";
        return `${Number.isFinite(y[i - 1]) ? "L" : "M"}${across.place(trend.x[i]).toFixed(1)} ${up.place(value).toFixed(1)}`;
      });
      add("path", { d: moves.join(""), class: kind });
    };

    for (const tick of up.ticks) {
      add("path", { d: `M${FRAME.left} ${up.place(tick)}H${FRAME.right}`, class: "dl-grid" });
      text(FRAME.left - 6, up.place(tick) + 4, "end", "dl-tick", figures(tick));
    }
    for (const tick of across.ticks) {
      add("path", { d: `M${across.place(tick)} ${FRAME.top}V${FRAME.bottom + 4}`, class: "dl-grid" });
      const half = (LETTER * figures(tick, 6).length) / 2 + 1;
      text(Math.min(across.place(tick), WIDTH - half), FRAME.bottom + 17, "middle", "dl-tick", figures(tick, 6));
    }
    add("path", { d: `M${FRAME.left} ${FRAME.top}V${FRAME.bottom}H${FRAME.right}`, class: "dl-axis" });
    text(4, 14, "start", "", title(step));
    text((FRAME.left + FRAME.right) / 2, HEIGHT - 5, "middle", "", title(input));
    curve(trend.y, "dl-curve");

    for (const limit of trend.limits) curve(limit.y, "dl-limit");

    const traced = (y) => y.map((value, i) => [across.place(trend.x[i]), up.place(value)]).filter(([, v]) => Number.isFinite(v));
    const [x, y] = [across.place(point.x), up.place(point.y)];
    const dot = Array(30).fill([x, y]); // covering it is worse than crossing a curve
    const inked = [...dot, ...[trend.y, ...trend.limits.map((limit) => limit.y)].flatMap((line) => dots(traced(line)))];
    const label = (words, kind, spots) => {
      const width = LETTER * words.length * (kind === "dl-point-label" ? 1.2 : 1); // bold is wider
      const [left, base] = clearest(spots(width), width, inked);
      inked.push(...dots([[left, base], [left + width, base], [left + width, base - 9], [left, base - 9]]));
      text(left + width / 2, base, "middle", kind, words);
    };
    add("circle", { cx: x, cy: y, r: 5, class: "dl-point" });
    label(withUnit(point.y, step), "dl-point-label", (width) =>
      [-9, 17, 4, -21, 29].flatMap((rise) => [8, -8 - width, -width / 2].map((run) => [x + run, y + rise])),
    );
    for (const limit of trend.limits.filter((each) => each.y.some(Number.isFinite))) {
      label(limit.label, "dl-limit-label", (width) =>
        [1, 0, 0.5, 0.75, 0.25].flatMap((share) => {
          const left = FRAME.left + 4 + share * (FRAME.right - FRAME.left - width - 8);
          const heights = dots(traced(limit.y)).filter(([at]) => at >= left && at <= left + width).map(([, v]) => v);
          return heights.length ? [[left, Math.min(...heights) - 5], [left, Math.max(...heights) + 14]] : [];
        }),
      );
    }
    return svg;
  };
})((window.drivelib ||= {}));
