// Runs a worksheet from its data and the functions that SymPy printed. It knows nothing of the page.
"use strict";
((drivelib) => {
  const { FIGURES, ALL_FIGURES, figures, operations, withUnit, valueMarkup } = drivelib;

  function holds(op, left, right) {
    const slack = 1e-9 * Math.abs(right);
    if (op === "<=") return left <= right + slack;
    if (op === ">=") return left >= right - slack;
    return op === "<" ? left < right - slack : left > right + slack;
  }

  class Sheet {
    constructor(data, functions) {
      Object.assign(this, data);
      this.functions = functions(operations);
      this.steps = this.ofKind("step");
    }

    ofKind(kind) {
      return this.lines.filter((line) => line.kind === kind);
    }

    value(formula, known) {
      return this.functions[formula.index](...formula.operands.map((name) => known[name]));
    }

    // The two sides of a condition in the unit in which it is shown, and whether it holds.
    judge(condition, known) {
      const [left, right] = condition.sides.map((side) => this.value(side, known));
      return { sides: [left, right], passed: holds(condition.op, left, right) };
    }

    // All values, each in its own unit. `stoppedAt` is the line that refused the inputs, if one did.
    run(values) {
      const known = { ...this.constants, ...values };
      for (const line of this.lines) {
        if (line.kind === "step") {
          known[line.name] = this.value(line.formula, known);
          if (!Number.isFinite(known[line.name] ** 2)) return { known, stoppedAt: line };
        } else if (line.kind === "function") {
          known[line.name] = this.value(line.formula, known);
        } else if (line.kind === "requirement" && !this.judge(line, known).passed) {
          return { known, stoppedAt: line };
        }
      }
      return { known };
    }

    refusal(line, values, known) {
      const behind = this.inputs.filter((input) => line.inputs.includes(input.name));
      const changed = behind.filter((input) => values[input.name] !== input.example);
      const culprits = (changed.length ? changed : behind).map((input) => `${input.label} = ${withUnit(values[input.name], input, 6)}`);
      let fault = `${line.label} has no finite, real value. Try values nearer the usual range`;
      if (line.kind === "requirement") {
        const [got, limit] = this.judge(line, known).sides;
        fault = line.description;
        if (Number.isFinite(got + limit)) fault += ` (needs ${line.wording} ${withUnit(limit, line)}, got ${withUnit(got, line)})`;
      }
      return `${culprits.join(", ")}: ${fault}.`;
    }

    warnings(values, known) {
      const unusual = this.inputs.filter(({ name, usual }) => values[name] < usual[0] || values[name] > usual[1]);
      const exceeded = this.ofKind("caution").filter((line) => !this.judge(line, known).passed);
      return [...unusual.map((input) => input.unusual), ...exceeded.map((line) => line.description)];
    }

    // A step's formula with numbers in it, to as many figures as it takes to give the shown result.
    substitution(step, known) {
      const { template, scales } = step.substitution;
      const working = scales.at(-1);
      const readings = (value) => [figures(value / working.factor), figures(value)];
      const wanted = readings(known[step.name]);
      let texts;
      for (let digits = FIGURES; digits <= ALL_FIGURES; digits++) {
        texts = step.formula.operands.map((name, i) => figures(known[name] / scales[i].factor, digits));
        const got = this.functions[step.formula.index](...texts.map((text, i) => Number(text) * scales[i].factor));
        if (Number.isFinite(got) && readings(got).join() === wanted.join()) break;
      }
      texts.push(wanted[0]);
      return template.replace(/<mtext>@(\d+)(\w+)@<\/mtext>/g, (_, i, place) => valueMarkup(texts[i], scales[i].suffix, place));
    }

    // One result and its limits as an input runs over its usual range. NaN where the sheet refuses. Yields after each run.
    *trend(step, input, values, points) {
      const low = Math.min(input.usual[0], values[input.name]);
      const high = Math.max(input.usual[1], values[input.name]);
      let x = Array.from({ length: points }, (_, i) => low + ((high - low) * i) / (points - 1));
      if (input.domain.whole) x = [...new Set(x.map(Math.round))];
      const runs = [];
      for (const value of x) {
        runs.push(this.run({ ...values, [input.name]: value }));
        yield;
      }
      const curve = (formula) => runs.map(({ known, stoppedAt }) => (stoppedAt ? NaN : this.value(formula, known)));
      return { x, y: curve(step.formula), limits: step.limits.map(({ label, formula }) => ({ label, y: curve(formula) })) };
    }
  }

  drivelib.Sheet = Sheet;
})((window.drivelib ||= {}));
