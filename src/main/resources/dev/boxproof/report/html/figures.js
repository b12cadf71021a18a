// The kinds of figure. Users' text reaches the page only through textContent and canvas text.
"use strict";

/** A titled figure with a key, buttons, and a line that reads out the values under the cursor. */
class Figure {
  constructor(parent, title, caption) {
    const figure = element(parent, "figure", "");
    const head = element(figure, "header", "");
    element(head, "h4", "", title);
    this.buttons = element(head, "span", "buttons");
    this.keys = element(figure, "div", "keys");
    this.body = element(figure, "div", "");
    this.readout = element(figure, "div", "readout");
    element(figure, "figcaption", "", caption);
  }

  button(label, action) {
    element(this.buttons, "button", "", label).addEventListener("click", action);
  }

  key(shape, background, label) {
    const key = element(this.keys, "span", "key");
    element(key, "i", shape).style.background = background;
    return element(key, "span", "", label);
  }
}

const SAMPLED = "Sampled in double precision; not part of the argument.";

function isViolated(scene, sample) {
  return (
    scene.tintsViolations && sample.inside && sample.margin < 0 && Number.isFinite(sample.margin)
  );
}

/** The stretches of a slice on which a test holds, as rectangles of full height. */
function stretches(samples, test, fill) {
  const found = [];
  samples.forEach((sample, i) => {
    if (test(sample) && i > 0 && test(samples[i - 1])) {
      found.at(-1).x[1] = sample.x;
    } else if (test(sample)) {
      found.push({ x: [sample.x, sample.x], fill });
    }
  });
  return found;
}

/** Halves a range around a point until the violation there fills a good part of it. */
function closeUp(sampler, point, index) {
  const { lower, upper } = sampler.scene.variables[index];
  const around = (reach) => [
    Math.max(lower, point[index] - reach),
    Math.min(upper, point[index] + reach),
  ];
  const isBad = (x) => isViolated(sampler.scene, sampler.at(moved(point, index, x)));
  const widest = upper / 4 - lower / 4;
  for (let reach = widest; isResolvable(around(reach)); reach /= 2) {
    if (around(reach / 4).some((x) => x !== point[index] && isBad(x))) {
      return around(reach);
    }
  }
  return around(widest / 100);
}

/** The curves along one variable and, below them, the margin between them. */
function drawSlice(parent, sampler, through, index, { title, caption, startsClose }) {
  const { scene } = sampler;
  const variable = scene.variables[index];
  const whole = [variable.lower, variable.upper];
  const figure = new Figure(parent, title, caption + SAMPLED);
  const marks = scene.marks.filter((mark) => mark.every((x, k) => k === index || x === through[k]));
  const sampleAt = (x) => sampler.at(moved(through, index, x));
  let samples = [];

  const frame = (height, lines, yLabel, valuesOf, isLast) =>
    new Frame(figure.body, {
      height,
      lines,
      yLabel,
      xLabel: isLast ? variable.name : undefined,
      zoom: show,
      reset: () => show(whole),
      hover: (x) => {
        const { curves, margin } = sampleAt(x);
        const values = [
          ...curves.map((v) => short(v)),
          ...(scene.margin ? [`margin ${short(margin)}`] : []),
        ];
        figure.readout.textContent = `${variable.name} = ${short(x, 9)}: ${values.join(" · ")}`;
      },
      under: (painter) => {
        painter.rectangles(stretches(samples, (s) => !s.inside, COLOURS.outside));
        painter.rectangles(stretches(samples, (s) => isViolated(scene, s), COLOURS.violatedArea));
        painter.rectangles(scene.openBoxes.map((box) => ({ x: box[index], stroke: COLOURS.open })));
      },
      over: (painter) => {
        if (isLast && scene.margin) {
          painter.dashedLine([painter.x[0], 0], [painter.x[1], 0], COLOURS.axis);
        }
        for (const x of marks.map((mark) => mark[index])) {
          painter.dashedLine([x, painter.y[0]], [x, painter.y[1]], COLOURS.violated);
          valuesOf(sampleAt(x)).forEach((y) => painter.dot(x, y, COLOURS.violated));
        }
      },
    });
  const colours = scene.curves.map((_, i) => COLOURS.curves[i % COLOURS.curves.length]);
  const top = frame(scene.margin ? 190 : 260, colours, "value", (s) => s.curves, !scene.margin);
  const bottom = scene.margin && frame(150, [COLOURS.margin], "margin", (s) => [s.margin], true);

  function show(range) {
    samples = sampler.slice(through, index, range, [through[index], ...marks.map((m) => m[index])]);
    const places = samples.map((sample) => sample.x);
    const curves = scene.curves.map((_, i) => samples.map((sample) => sample.curves[i]));
    const margins = samples.map((sample) => sample.margin);
    const values = rangeOf(curves.flat());
    // Rounding errors are kept small on the page, lest they look like violations.
    const noise = 1e-14 * Math.max(...values.map(Math.abs));
    const gaps = rangeOf([-noise, noise, ...margins]);
    const gutter = Math.max(top.gutterFor(values), bottom?.gutterFor(gaps) ?? 0);
    top.show(range, values, places, curves, gutter);
    bottom?.show(range, gaps, places, [margins], gutter);
  }

  const showClose = () => show(closeUp(sampler, through, index));
  startsClose ? showClose() : show(whole);
  scene.curves.forEach((curve, i) => figure.key("line", colours[i], curve.label));
  if (scene.margin) {
    figure.key("line", COLOURS.margin, scene.margin.label);
  }
  addKeys(figure, scene, samples, marks);
  if (marks.length === 1) {
    figure.button("Zoom to witness", showClose);
  }
  figure.button("Reset", () => show(whole));
}

function addKeys(figure, scene, samples, marks) {
  if (marks.length > 0) {
    figure.key("dot", COLOURS.violated, "witness");
  }
  if (samples.some((sample) => isViolated(scene, sample))) {
    figure.key("area", "rgba(220, 38, 38, 0.4)", "violated");
  }
  if (samples.some((sample) => !sample.inside)) {
    figure.key("area", "#d5d9e0", "outside the assumptions");
  }
  if (samples.some((sample) => sample.inside && !sample.curves.every(Number.isFinite))) {
    figure.key("area blank", "white", "no value, or too large to draw");
  }
  if (scene.openBoxes.length > 0) {
    figure.key("area", COLOURS.open, "left open");
  }
}

const SHADES = {
  calm: [
    [240, 249, 250],
    [103, 182, 196],
    [17, 64, 112],
  ],
  violated: [
    [252, 190, 180],
    [235, 96, 84],
    [153, 27, 27],
  ],
  outside: [213, 217, 224],
  noValue: [255, 255, 255],
};

function shade(stops, share) {
  const [from, to, rest] = share < 0.5 ? [0, 1, 2 * share] : [1, 2, 2 * share - 1];
  return stops[from].map((channel, k) => between(channel, stops[to][k], rest));
}

/** Paints a square of samples, and gives the range of values that its calm shades stand for. */
function paintSamples(canvas, scene, samples, valueOf) {
  const values = samples
    .filter((s) => s.inside)
    .map(valueOf)
    .filter(Number.isFinite);
  const least = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  const most = values.reduce((a, b) => Math.max(a, b), least);
  const calm = [scene.margin && !scene.hasEquations ? Math.max(least, 0) : least, most];
  const context = canvas.getContext("2d");
  const image = context.createImageData(canvas.width, canvas.height);
  samples.forEach((sample, i) => {
    const value = valueOf(sample);
    let colour = sample.inside ? SHADES.noValue : SHADES.outside;
    if (sample.inside && Number.isFinite(value)) {
      // The square root spends more of the shades on small margins, which matter most.
      const share = (Math.max(0, shareOf(value, calm)) || 0) ** (scene.margin ? 0.5 : 1);
      colour = isViolated(scene, sample)
        ? shade(SHADES.violated, value / least)
        : shade(SHADES.calm, share);
    }
    image.data.set([...colour, 255], 4 * i);
  });
  context.putImageData(image, 0, 0);
  return [Math.min(...calm), most];
}

/** The margin, or else the first curve, over the plane of two variables. */
function drawMap(parent, sampler, through, [i, j], { title, caption, startsClose }) {
  const { scene } = sampler;
  const [first, second] = [scene.variables[i], scene.variables[j]];
  const whole = [first, second].map((v) => [v.lower, v.upper]);
  const subject = scene.margin ?? scene.curves[0];
  const figure = new Figure(parent, title, caption + SAMPLED);
  const valueOf = (sample) => (scene.margin ? sample.margin : sample.curves[0]);
  const sampleAt = (x, y) => sampler.at(moved(moved(through, i, x), j, y));
  const canvas = document.createElement("canvas");
  const side = (canvas.width = canvas.height = Math.floor(Math.sqrt(sampler.affordable(40000))));
  const gradient = SHADES.calm.map((colour) => `rgb(${colour})`).join();
  const scale = figure.key("ramp", `linear-gradient(to right, ${gradient})`, "");
  const frame = new Frame(figure.body, {
    height: 340,
    xLabel: first.name,
    yLabel: second.name,
    zoomsY: true,
    zoom: show,
    reset: () => show(...whole),
    hover: (x, y) => {
      const place = `${first.name} = ${short(x)}, ${second.name} = ${short(y)}`;
      figure.readout.textContent = `${place}: ${short(valueOf(sampleAt(x, y)))}`;
    },
    under: (painter) => painter.image(canvas),
    over: (painter) => {
      const ends = scene.marks.map((mark) => [mark[i], mark[j]]);
      painter.rectangles(
        scene.openBoxes.map((box) => ({ x: box[i], y: box[j], stroke: COLOURS.open })),
      );
      if (ends.length === 2) {
        painter.dashedLine(...ends, COLOURS.violated);
      }
      ends.forEach((end) => painter.dot(...end, COLOURS.violated));
    },
  });

  function show(x, y) {
    const samples = Array.from({ length: side * side }, (_, k) =>
      sampleAt(
        between(...x, ((k % side) + 0.5) / side),
        between(...y, 1 - (Math.floor(k / side) + 0.5) / side),
      ),
    );
    const [least, most] = paintSamples(canvas, scene, samples, valueOf);
    scale.textContent = `${subject.label}, from ${short(least, 3)} to ${short(most, 3)}`;
    frame.show(x, y);
    return samples;
  }

  const showClose = () => show(closeUp(sampler, through, i), closeUp(sampler, through, j));
  addKeys(figure, scene, startsClose ? showClose() : show(...whole), scene.marks);
  if (scene.marks.length === 1) {
    figure.button("Zoom to witness", showClose);
  }
  figure.button("Reset", () => show(...whole));
}

const RULES = {
  enclose: ["#9cc7ee", "interval enclosure"],
  slope: ["#8fd3b6", "mean-value form"],
  quadratic: ["#f3cf87", "second-order form"],
  series: ["#b9d98a", "Taylor form"],
  face: ["#c7b5ee", "monotone: a face suffices"],
  descend: ["#f0b9d2", "no worst point here"],
  definite: ["#8ad4de", "semidefinite Hessian"],
  exclude: ["#d5d9e0", "outside the assumptions"],
  split: ["#7c8697", "split finer than drawn"],
};

/** The boxes of a proof, each in the colour of the rule that closed it. */
function drawSubdivision(parent, { axes, boxes, caption }) {
  const whole = axes.map((axis) => [axis.lower, axis.upper]);
  const figure = new Figure(parent, "Subdivision", caption);
  const lookOf = (rule) => RULES[rule] ?? ["#e8dcc5", rule];
  const rectangles = boxes.map(([rule, x0, x1, y0, y1]) => ({
    x: [x0, x1],
    y: [y0, y1],
    fill: lookOf(rule)[0],
    stroke: "rgba(31, 41, 55, 0.4)",
  }));
  const frame = new Frame(figure.body, {
    height: 340,
    xLabel: axes[0].name,
    yLabel: axes[1].name,
    zoomsY: true,
    zoom: (x, y) => frame.show(x, y),
    reset: () => frame.show(...whole),
    under: (painter) => painter.rectangles(rectangles),
  });
  frame.show(...whole);
  new Set(boxes.map(([rule]) => rule)).forEach((rule) => figure.key("area", ...lookOf(rule)));
  figure.button("Reset", () => frame.show(...whole));
}
