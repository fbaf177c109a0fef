// Reading and writing numbers, by the rules of worksheet/numbers.py and worksheet/reading.py.
// These are classic scripts that share one object, because modules do not load from file://.
"use strict";
((drivelib) => {
  const FIGURES = 4;
  const INPUT_FIGURES = 8;
  const ALL_FIGURES = 12;

  function figures(value, digits = FIGURES) {
    if (value === 0) return "0";
    const [mantissa, exponent] = (value * (1 + 1e-14)).toExponential(digits - 1).split("e");
    const power = Number(exponent);
    return power > -6 && power < 7 ? String(Number(`${mantissa}e${power}`)) : `${Number(mantissa)}e${power}`;
  }

  const withUnit = (value, { suffix }, digits = FIGURES) => figures(value, digits) + suffix;

  const unitKey = (unit) => unit.replace(/[\s*^·⋅.]/g, "").replace(/²/g, "2").replace(/³/g, "3");

  // The value of a field in its input's own unit. Throws a RangeError that says what is wrong.
  function read(typed, input) {
    const refuse = (fault) => {
      throw new RangeError(`${input.label}: ${fault}. ${input.accepted}`);
    };
    const text = typed.trim().replace("−", "-");
    if (text === figures(input.example, ALL_FIGURES)) return input.example; // such as 10/3, which no field can hold
    if (!text) refuse("the field is empty");
    const match = /^([+-]?(?:(?:\d{1,3}(?:\s\d{3})+(?!\d)|\d+)(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*(.*)$/i.exec(text);
    if (!match) refuse(`“${text}” is not a number`);
    const [, digits, unit] = match;
    if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) {
      refuse(`“${digits}” could mean ${digits.replace(",", "")} or ${digits.replace(",", ".")}`);
    }
    let value = Number(digits.replace(/\s/g, "").replace(",", "."));
    if (unit) {
      const known = Object.keys(input.units).find((name) => name && unitKey(name) === unitKey(unit));
      if (!known || /^[*^·⋅.]/.test(unit)) refuse(`“${unit}” is not a unit that this field reads`);
      value = Number((value * input.units[known]).toPrecision(15));
    }
    if (!Number.isFinite(value)) refuse("the value is not finite");
    const { low, high, low_included, high_included, whole } = input.domain;
    const inside = (low_included ? value >= low : value > low) && (high_included ? value <= high : value < high);
    if (!inside || (whole && !Number.isInteger(value))) refuse(`${withUnit(value, input, ALL_FIGURES)} is not possible`);
    return value;
  }

  // MathML for a number with its unit, bracketed where its place in the formula demands.
  function valueMarkup(digits, suffix, place) {
    const [mantissa, exponent] = digits.replaceAll("-", "−").split("e");
    let markup = `<mn>${mantissa}</mn>`;
    if (exponent) markup += `<mo>×</mo><msup><mn>10</mn><mn>${exponent}</mn></msup>`;
    if (suffix) markup += `<mtext class="dl-unit">${suffix.replaceAll(" ", "&nbsp;")}</mtext>`;
    if ((place !== "free" && digits.startsWith("-")) || (place === "base" && (exponent || suffix))) {
      markup = `<mo>(</mo>${markup}<mo>)</mo>`;
    }
    return `<mrow>${markup}</mrow>`;
  }

  Object.assign(drivelib, { FIGURES, INPUT_FIGURES, ALL_FIGURES, figures, withUnit, read, valueMarkup });
})((window.drivelib ||= {}));
