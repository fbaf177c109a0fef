// The live plot of a panel, as SVG.
"use strict";
((drivelib) => {
  const { figures, withUnit } = drivelib;
  const [WIDTH, HEIGHT] = [360, 250];
  const FRAME = { left: 52, right: WIDTH - 14, top: 28, bottom: HEIGHT - 40 };
  const LOGARITHMIC_FROM = 50;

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

  function verticalAxis(values) {
    let [low, high] = [Math.min(...values), Math.max(...values)];
    if (low > 0 && high > LOGARITHMIC_FROM * low) {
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

  drivelib.plot = (trend, step, input, point) => {
    const across = linearAxis(trend.x[0], trend.x.at(-1), FRAME.left, FRAME.right);
    const up = verticalAxis([point.y, ...trend.y, ...trend.limits.flatMap((limit) => limit.y)].filter(Number.isFinite));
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
      text(across.place(tick), FRAME.bottom + 17, "middle", "dl-tick", figures(tick, 6));
    }
    add("path", { d: `M${FRAME.left} ${FRAME.top}V${FRAME.bottom}H${FRAME.right}`, class: "dl-axis" });
    text(4, 14, "start", "", title(step));
    text((FRAME.left + FRAME.right) / 2, HEIGHT - 5, "middle", "", title(input));
    curve(trend.y, "dl-curve");

    // The point's label goes towards the middle, and a limit's label to the end that is further from the curve.
    const [x, y] = [across.place(point.x), up.place(point.y)];
    const onLeft = x < (FRAME.left + FRAME.right) / 2;
    const taken = [];
    for (const limit of trend.limits) {
      curve(limit.y, "dl-limit");
      const drawnAt = limit.y.filter(Number.isFinite).map(up.place);
      if (!drawnAt.length) continue;
      const reach = Math.ceil((drawnAt.length * 6.5 * limit.label.length) / (FRAME.right - FRAME.left));
      const gaps = limit.y.map((value, i) => Math.abs(up.place(value) - up.place(trend.y[i]))).filter(Number.isFinite);
      const atRight = Math.min(...gaps.slice(-reach)) >= Math.min(...gaps.slice(0, reach));
      const top = Math.min(...(atRight ? drawnAt.slice(-reach) : drawnAt.slice(0, reach))) - 5;
      taken.push(taken.some((other) => Math.abs(other - top) < 13) ? top + 18 : top);
      text(atRight ? FRAME.right - 3 : FRAME.left + 5, taken.at(-1), atRight ? "end" : "start", "dl-limit-label", limit.label);
    }
    const drawn = trend.y.filter(Number.isFinite);
    const curveRisesThatWay = drawn.at(-1) > drawn[0] === onLeft;
    const heights = curveRisesThatWay && y < FRAME.bottom - 22 ? [y + 17, y - 9] : [y - 9, y + 17];
    const height = heights.find((own) => taken.every((other) => Math.abs(other - own) > 13)) ?? heights[0];
    add("circle", { cx: x, cy: y, r: 5, class: "dl-point" });
    text(x + (onLeft ? 8 : -8), height, onLeft ? "start" : "end", "dl-point-label", withUnit(point.y, step));
    return svg;
  };
})((window.drivelib ||= {}));
