// The steps that have no closed form: the twins of worksheet/operations.py.
"use strict";
((drivelib) => {
  const TURN = 2 * Math.PI;
  const range = (length) => Array.from({ length }, (_, i) => i);

  function summit(curve) {
    const samples = 120;
    let [spacing, place, best] = [TURN / samples, 0, curve(0)];
    const consider = (angle) => {
      const value = curve(angle);
      if (value > best) place = angle;
      best = Math.max(value, best);
    };
    for (let i = 1; i < samples; i++) consider(i * spacing);
    for (let i = 0; i < 12; i++) {
      spacing /= 2;
      [place - spacing, place + spacing].forEach(consider);
    }
    return { place: Number.isNaN(best) ? NaN : place, best };
  }

  // Gauss-Jordan elimination with pivoting, on rows that end in the right-hand side.
  function solve(rows) {
    for (const i of range(rows.length)) {
      const pivot = range(rows.length).slice(i).reduce((a, b) => (Math.abs(rows[b][i]) > Math.abs(rows[a][i]) ? b : a));
      [rows[i], rows[pivot]] = [rows[pivot], rows[i]];
      rows.forEach((row, k) => {
        const factor = k === i ? 0 : row[i] / rows[i][i];
        if (factor !== 0) for (let j = i; j < row.length; j++) row[j] -= factor * rows[i][j];
      });
    }
    return rows.map((row, i) => row.at(-1) / row[i]);
  }

  // Jacobi's rotations, which leave the eigenvalues of a symmetric matrix on its diagonal.
  function diagonalise(a) {
    for (let sweep = 0; sweep < 10; sweep++) {
      for (const q of range(a.length)) {
        for (const p of range(q)) {
          if (a[p][q] === 0) continue;
          const angle = Math.atan((2 * a[p][q]) / (a[q][q] - a[p][p])) / 2;
          const [c, s] = [Math.cos(angle), Math.sin(angle)];
          for (const row of a) [row[p], row[q]] = [c * row[p] - s * row[q], s * row[p] + c * row[q]];
          [a[p], a[q]] = [a[p].map((x, j) => c * x - s * a[q][j]), a[p].map((x, j) => s * x + c * a[q][j])];
        }
      }
    }
    return a.map((row, i) => row[i]);
  }

  drivelib.operations = {
    remembered(curve) {
      const seen = new Map();
      return (x) => {
        let value = seen.get(x);
        if (value === undefined) seen.set(x, (value = curve(x)));
        return value;
      };
    },
    call: (curve, x) => curve(x),
    choose: (left, right, ifAtMost, otherwise) => (left <= right + 1e-9 * Math.abs(right) ? ifAtMost : otherwise),
    derivative: (curve, x) => (curve(x + 1e-4) - curve(x - 1e-4)) / 2e-4,
    largest: (curve) => summit(curve).best,
    smallest: (curve) => -summit((angle) => -curve(angle)).best,
    angle_of_largest: (curve) => (summit(curve).place + TURN) % TURN,

    // A series near zero, and Laplace's continued fraction in the tail.
    erfc(x) {
      if (x < 0) return 2 - drivelib.operations.erfc(-x);
      const bell = Math.exp(-x * x) / Math.sqrt(Math.PI);
      if (x >= 2) return bell / range(80).reduce((tail, i) => x + (80 - i) / 2 / tail, x);
      return 1 - 2 * bell * x * range(60).reduce((sum, i) => 1 + (sum * 2 * x * x) / (2 * (60 - i) + 1), 1);
    },

    root(curve, low, high) {
      const lowSign = Math.sign(curve(low));
      if (!(lowSign * Math.sign(curve(high)) <= 0)) return NaN;
      for (let i = 0; i < 52; i++) {
        const middle = (low + high) / 2;
        if (Math.sign(curve(middle)) * lowSign > 0) low = middle;
        else high = middle;
      }
      return (low + high) / 2;
    },

    integral(curve) {
      const [count, totals] = [360, [0]];
      const width = TURN / count;
      for (const i of range(count)) totals.push(totals[i] + curve((i + 0.5) * width) * width);
      return (angle) => {
        const turns = Math.floor(angle / width / count);
        const cells = angle / width - turns * count;
        const cell = Math.min(Math.floor(cells), count - 1);
        return turns * totals[count] + totals[cell] + (cells - cell) * (totals[cell + 1] - totals[cell]);
      };
    },

    eigenvalues(...entries) {
      const size = Math.floor(Math.sqrt(entries.length));
      const inertias = entries.slice(-size);
      const matrix = range(size).map((i) => range(size).map((j) => entries[i * size + j] / Math.sqrt(inertias[i] * inertias[j])));
      const values = diagonalise(matrix).sort((a, b) => a - b);
      return (number) => values[number - 1];
    },

    // Each complex equation becomes two real ones.
    solution(...parts) {
      const size = Math.floor(Math.sqrt(parts.length / 2));
      const rows = range(size).flatMap((i) => {
        const entries = range(size).map((j) => parts.slice(2 * (i * size + j), 2 * (i * size + j + 1)));
        const right = 2 * (size * size + i);
        return [
          [...entries.flatMap(([re, im]) => [re, -im]), parts[right]],
          [...entries.flatMap(([re, im]) => [im, re]), parts[right + 1]],
        ];
      });
      const unknowns = solve(rows);
      return (index) => unknowns[index];
    },
  };
})((window.drivelib ||= {}));
