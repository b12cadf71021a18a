// Draws a card's figures when it is first opened, and filters the cards by verdict.
"use strict";

const MOST_SLICES = 6;

/** The variables that can be plotted, those that move the first curve most coming first. */
function plottedVariables(sampler, through) {
  const spread = (index) => {
    const { lower, upper } = sampler.scene.variables[index];
    const samples = [0, 0.3, 0.7, 1].map((t) =>
      sampler.at(moved(through, index, between(lower, upper, t))),
    );
    const [least, most] = rangeOf(
      samples.map((s) => (sampler.scene.margin ? s.margin : s.curves[0])),
    );
    return most - least;
  };
  const free = sampler.scene.variables.flatMap((v, i) =>
    v.plotted && isResolvable([v.lower, v.upper]) ? [i] : [],
  );
  if (free.length <= MOST_SLICES) {
    return free;
  }
  const ranked = free.slice(0, sampler.affordable(200)).map((index) => [spread(index), index]);
  return ranked
    .sort((a, b) => b[0] - a[0])
    .slice(0, MOST_SLICES)
    .map(([, index]) => index);
}

/** What a viewer must know so as not to misread a scene. */
function caveats({ variables, hasEquations }) {
  return [
    variables.some((v) => v.cutShort) ? "Unbounded ranges are cut short. " : "",
    variables.some((v) => v.integer) ? "Integer variables are rounded. " : "",
    hasEquations
      ? "Assumed equations are ignored here, so most of the picture is outside the domain. "
      : "",
  ].join("");
}

function drawScene(parent, scene, drawBeside) {
  if (scene === null) {
    element(parent, "p", "note", "The expressions are too large to plot.");
    return;
  }
  // A witness beyond the range of doubles cannot be placed.
  scene.marks = scene.marks.flat().every(Number.isFinite) ? scene.marks : [];
  const sampler = new Sampler(scene);
  const centre = (box) => box.map((side) => between(...side, 0.5));
  let [through, where] = [scene.marks[0], "the witness"];
  if (!through && scene.openBoxes.length > 0) {
    [through, where] = [centre(scene.openBoxes[0]), "a box that stayed open"];
  } else if (!through) {
    [through, where] = [
      sampler.tightest(),
      scene.margin ? "the tightest sampled point" : "the centre of the box",
    ];
  }
  const plotted = plottedVariables(sampler, through);
  const caption =
    (scene.variables.some((v) => !v.plotted) ? `Through ${where}. ` : "") + caveats(scene);
  const close = { title: "Close-up of the witness", caption, startsClose: true };
  if (plotted.length === 1) {
    const { lower, upper } = scene.variables[plotted[0]];
    const [from, to] =
      scene.marks.length === 1 ? closeUp(sampler, through, plotted[0]) : [lower, upper];
    drawSlice(parent, sampler, through, plotted[0], { title: scene.title, caption });
    if (to - from < (upper - lower) / 5) {
      drawSlice(parent, sampler, through, plotted[0], close);
    }
    return;
  }
  if (plotted.length === 2) {
    drawMap(parent, sampler, through, plotted, {
      title: scene.margin ? "Gap map" : "Values",
      caption,
    });
    scene.marks.length === 1 ? drawMap(parent, sampler, through, plotted, close) : drawBeside();
  }
  // A pair of points is shown by its own scene, along the segment between them.
  for (const index of scene.marks.length === 2 ? [] : plotted) {
    const title = `Slice along ${scene.variables[index].name}`;
    drawSlice(parent, sampler, through, index, {
      title,
      caption: `Through ${where}. ${caveats(scene)}`,
    });
  }
}

function drawCard(card) {
  const parent = card.querySelector("[data-figures]");
  if (!card.open || card.hidden || !parent) {
    return;
  }
  let { scenes, subdivision } = JSON.parse(parent.dataset.figures);
  delete parent.dataset.figures;
  const drawSubdivisionOnce = () => {
    if (subdivision) {
      drawSubdivision(parent, subdivision);
    }
    subdivision = null;
  };
  scenes.forEach((scene) => drawScene(parent, scene, drawSubdivisionOnce));
  drawSubdivisionOnce();
}

const cards = [...document.querySelectorAll("details.card")];
for (const card of cards) {
  card.addEventListener("toggle", () => drawCard(card));
}

const filters = [...document.querySelectorAll("button[data-verdict]")];
for (const filter of filters) {
  filter.addEventListener("click", () => {
    const wanted = filter.ariaPressed === "true" ? null : filter.dataset.verdict;
    filters.forEach((other) => (other.ariaPressed = String(other.dataset.verdict === wanted)));
    cards.forEach((card) => (card.hidden = wanted !== null && !card.classList.contains(wanted)));
    cards.forEach(drawCard);
  });
}
cards.forEach(drawCard);
