// Samples a scene in plain double precision. Nothing here decides a verdict.
"use strict";

const OPERATIONS = {
  pi: () => Math.PI,
  negate: (a) => -a,
  multiply: (a, b) => a * b,
  divide: (a, b) => (b === 0 ? NaN : a / b),
  power: Math.pow,
  log: (a) => (a > 0 ? Math.log(a) : NaN),
};

/** Evaluates the nodes of a scene at points, and knows which points are in its domain. */
class Sampler {
  constructor(scene) {
    this.scene = scene;
    this.values = new Float64Array(scene.nodes.length);
    this.steps = scene.nodes.map(([op, ...args]) => this.compile(op, args));
  }

  compile(op, args) {
    const values = this.values;
    const [a, b] = args;
    if (op === "number") {
      return () => Number(a);
    }
    if (op === "variable") {
      return this.scene.variables[a].integer ? (at) => Math.round(at[a]) : (at) => at[a];
    }
    if (op === "sum") {
      return () => args.reduce((sum, term) => sum + values[term], 0);
    }
    const f = OPERATIONS[op] ?? Math[op];
    return args.length === 1 ? () => f(values[a]) : () => f(values[a], values[b]);
  }

  /** The curves, the margin (NaN if the scene has none) and whether the assumptions hold. */
  at(point) {
    const { scene, steps, values } = this;
    for (let i = 0; i < steps.length; i++) {
      values[i] = steps[i](point);
    }
    return {
      curves: scene.curves.map((curve) => values[curve.node]),
      margin: scene.margin ? values[scene.margin.node] : NaN,
      inside: scene.assumptions.every((node) => values[node] >= 0),
    };
  }

  /** At most so many samples, and fewer if the expressions are large. */
  affordable(wanted) {
    return Math.max(16, Math.min(wanted, Math.floor(4e6 / this.steps.length)));
  }

  /** Evenly spaced samples along one variable, and one at each of the extra places in range. */
  slice(through, index, [lower, upper], extras) {
    const count = this.affordable(480);
    const places = Array.from({ length: count + 1 }, (_, i) => between(lower, upper, i / count));
    places.push(...extras.filter((x) => x > lower && x < upper));
    places.sort((a, b) => a - b);
    return places.map((x) => ({ x, ...this.at(moved(through, index, x)) }));
  }

  /** The sampled point of the domain with the least margin, or else the centre of the box. */
  tightest() {
    const { variables } = this.scene;
    let best = variables.map((v) => between(v.lower, v.upper, 0.5));
    let least = Infinity;
    let seed = 1;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const tries = this.scene.margin ? this.affordable(4000) : 0;
    for (let i = 0; i < tries; i++) {
      // The first half looks everywhere; the second closes in on the best point so far.
      const reach = Math.min(1, 1e4 ** (1 - (2 * i) / tries));
      const point = variables.map((v, k) => {
        const x = best[k] + reach * (2 * random() - 1) * (v.upper - v.lower);
        return Math.min(v.upper, Math.max(v.lower, x));
      });
      const sample = this.at(point);
      if (sample.inside && sample.margin < least) {
        [best, least] = [point, sample.margin];
      }
    }
    return best.map((x, k) => (variables[k].integer ? Math.round(x) : x));
  }
}

function between(lower, upper, share) {
  return lower * (1 - share) + upper * share;
}

function shareOf(x, [lower, upper]) {
  return (x / 2 - lower / 2) / (upper / 2 - lower / 2);
}

function moved(point, index, x) {
  return point.map((old, k) => (k === index ? x : old));
}

/** The range of the finite values, with a little room around it. */
function rangeOf(values) {
  const finite = values.filter(Number.isFinite);
  const lower = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  const upper = finite.reduce((a, b) => Math.max(a, b), lower);
  const isFlat = upper - lower <= Math.abs(upper) * 1e-14;
  const room = isFlat ? Math.abs(upper) / 2 || 1 : upper * 0.07 - lower * 0.07;
  return [Math.max(lower - room, -Number.MAX_VALUE), Math.min(upper + room, Number.MAX_VALUE)];
}

function short(x, digits = 6) {
  if (!Number.isFinite(x)) {
    return Number.isNaN(x) ? "no value" : "too large";
  }
  const rounded = Number(x.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e7);
  return (plain ? String(rounded) : rounded.toExponential().replace("e+", "e")).replaceAll(
    "-",
    "−",
  );
}
