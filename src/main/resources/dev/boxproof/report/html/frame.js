// A pair of zoomable axes. uPlot works in the unit square, so that any scale of numbers is safe.
"use strict";

const COLOURS = {
  curves: ["#2563eb", "#1f2937", "#d97706", "#7c3aed"],
  margin: "#0f766e",
  violated: "#dc2626",
  violatedArea: "rgba(220, 38, 38, 0.13)",
  outside: "rgba(100, 116, 139, 0.16)",
  open: "#d97706",
  axis: "#556070",
  grid: "rgba(100, 116, 139, 0.13)",
};
const FONT = "12px system-ui, sans-serif";

function element(parent, tag, className, text = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.className = className;
  child.textContent = text;
  return child;
}

/** Round numbers inside a range, about as many as asked for, with their labels. */
function ticks(range, count) {
  const rough = range[1] / count - range[0] / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.7) ?? 10);
  const size = Math.max(Math.abs(range[0]), Math.abs(range[1]));
  const digits = Math.min(17, Math.max(2, Math.ceil(Math.log10(size / step)) + 1)) || 6;
  const first = Math.ceil(range[0] / step);
  return Array.from({ length: 2 * count }, (_, i) => (first + i) * step)
    .filter((x) => x <= range[1])
    .map((x) => ({ share: shareOf(x, range), label: short(x, digits) }));
}

class Frame {
  /**
   * Options: height, xLabel, yLabel, lines (a colour for each), zoomsY, and the callbacks
   * zoom(x, y), reset(), hover(x, y), under(painter) and over(painter).
   */
  constructor(parent, options) {
    this.options = options;
    this.x = [0, 1];
    this.y = [0, 1];
    this.gutter = 0;
    const holder = element(parent, "div", "frame");
    const unit = { time: false, range: () => [0, 1] };
    const lines = (options.lines ?? [null]).map((stroke) => ({
      stroke,
      width: 2,
      pxAlign: false,
      points: { show: false },
    }));
    this.plot = new uPlot(
      {
        width: holder.clientWidth,
        height: options.height,
        padding: [10, 18, 0, 0],
        legend: { show: false },
        scales: { x: unit, y: unit },
        series: [{}, ...lines],
        axes: [this.axis(true), this.axis(false)],
        cursor: {
          y: Boolean(options.zoomsY),
          points: { show: false },
          drag: { x: true, y: Boolean(options.zoomsY), setScale: false, dist: 6 },
          bind: { dblclick: () => () => options.reset() },
        },
        hooks: {
          drawClear: [(plot) => this.paint(plot, options.under)],
          draw: [(plot) => this.paint(plot, options.over)],
          setSelect: [(plot) => this.select(plot)],
          setCursor: [(plot) => this.hover(plot)],
        },
      },
      [[0, 1], ...lines.map(() => [null, null])],
      holder,
    );
    new ResizeObserver(() => {
      if (holder.clientWidth > 0 && holder.clientWidth !== this.plot.width) {
        this.plot.setSize({ width: holder.clientWidth, height: options.height });
      }
    }).observe(holder);
  }

  axis(horizontal) {
    const marks = (plot) => {
      if (!horizontal) {
        return this.ticksUp(this.y);
      }
      const longest = Math.max(...ticks(this.x, 5).map((tick) => tick.label.length), 1);
      return ticks(this.x, Math.max(2, Math.round(plot.width / (70 + 9 * longest))));
    };
    const label = horizontal ? this.options.xLabel : this.options.yLabel;
    return {
      label,
      labelFont: FONT,
      labelSize: 18,
      font: FONT,
      size: horizontal ? 26 : () => this.gutter,
      stroke: COLOURS.axis,
      grid: { stroke: COLOURS.grid, width: 1, show: !this.options.zoomsY },
      ticks: { stroke: COLOURS.grid, width: 1, size: 4 },
      splits: (plot) => marks(plot).map((tick) => tick.share),
      values: (plot) => marks(plot).map((tick) => tick.label),
    };
  }

  ticksUp(range) {
    return ticks(range, Math.max(3, Math.round(this.options.height / 48)));
  }

  /** The width that the labels of a vertical range need. */
  gutterFor(range) {
    return Math.max(48, ...this.ticksUp(range).map((tick) => 16 + 8 * tick.label.length));
  }

  /** Shows the given ranges, with lines through the values at the given places. */
  show(x, y, places = x, lines = [[NaN, NaN]], gutter = this.gutterFor(y)) {
    Object.assign(this, { x, y, gutter });
    const scaled = (values) => values.map((v) => (Number.isFinite(v) ? shareOf(v, y) : null));
    this.plot.setData([places.map((place) => shareOf(place, x)), ...lines.map(scaled)]);
    this.plot.redraw(true, true);
  }

  place(plot, left, top) {
    return [
      between(...this.x, plot.posToVal(left, "x")),
      between(...this.y, plot.posToVal(top, "y")),
    ];
  }

  select(plot) {
    const { left, top, width, height } = plot.select;
    const [x0, y0] = this.place(plot, left, top + height);
    const [x1, y1] = this.place(plot, left + width, top);
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (isResolvable([x0, x1]) && (!this.options.zoomsY || isResolvable([y0, y1]))) {
      this.options.zoom([x0, x1], [y0, y1]);
    }
  }

  hover(plot) {
    if (plot.cursor.left >= 0) {
      this.options.hover?.(...this.place(plot, plot.cursor.left, plot.cursor.top));
    }
  }

  paint(plot, painting) {
    const { ctx, bbox } = plot;
    ctx.save();
    painting?.(new Painter(ctx, bbox, this.x, this.y));
    ctx.restore();
  }
}

/** Whether a range holds enough doubles to be worth zooming to. */
function isResolvable([lower, upper]) {
  return upper - lower > 1e-13 * Math.abs(upper) + 1e-300;
}

/** Draws on a frame in the coordinates of its data. */
class Painter {
  constructor(context, box, x, y) {
    Object.assign(this, { context, box, x, y });
  }

  pixel(x, y) {
    const near = (share) => Math.min(1.5, Math.max(-0.5, share));
    const { left, top, width, height } = this.box;
    return [left + width * near(shareOf(x, this.x)), top + height * (1 - near(shareOf(y, this.y)))];
  }

  clipped(draw) {
    const { context, box } = this;
    context.save();
    context.beginPath();
    context.rect(box.left, box.top, box.width, box.height);
    context.clip();
    context.lineWidth = devicePixelRatio;
    draw(context);
    context.restore();
  }

  /** Each rectangle is {x, y, fill, stroke}, and is drawn at least a pixel wide. */
  rectangles(rectangles) {
    this.clipped((context) => {
      for (const { x, y = this.y, fill, stroke } of rectangles) {
        const [left, bottom] = this.pixel(x[0], y[0]);
        const [right, top] = this.pixel(x[1], y[1]);
        const shape = [left, top, Math.max(right - left, 1), Math.max(bottom - top, 1)];
        context.fillStyle = fill ?? "transparent";
        context.fillRect(...shape);
        context.strokeStyle = stroke ?? "transparent";
        context.strokeRect(...shape);
      }
    });
  }

  dashedLine(from, to, colour) {
    this.clipped((context) => {
      context.strokeStyle = colour;
      context.setLineDash([4 * devicePixelRatio, 3 * devicePixelRatio]);
      context.beginPath();
      context.moveTo(...this.pixel(...from));
      context.lineTo(...this.pixel(...to));
      context.stroke();
    });
  }

  dot(x, y, colour) {
    const { context } = this;
    if (x >= this.x[0] && x <= this.x[1] && y >= this.y[0] && y <= this.y[1]) {
      context.beginPath();
      context.arc(...this.pixel(x, y), 5 * devicePixelRatio, 0, 2 * Math.PI);
      context.fillStyle = colour;
      context.strokeStyle = "white";
      context.lineWidth = 1.5 * devicePixelRatio;
      context.fill();
      context.stroke();
    }
  }

  image(canvas) {
    const { left, top, width, height } = this.box;
    this.context.drawImage(canvas, left, top, width, height);
  }
}
