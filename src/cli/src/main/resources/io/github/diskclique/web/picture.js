// A layer that is painted for one view, with its legend. It stretches with the map until the next.

import { element } from './text.js';

export class Picture {
  #surface;
  #pane;
  #legend;
  #overlay;

  /** The name is that of the layer's pane, and a class of its legend. */
  constructor(surface, name) {
    [this.#surface, this.#pane] = [surface, name];
    surface.map.createPane(name);
    this.#legend = surface.addControl('bottomright', element('div', `plate legend ${name}`));
  }

  /**
   * Calls `draw` with a pen in the pixels of the view, and the frame: the part of the view that
   * is on the map. It is less than the view where that passes Mercator's edge.
   */
  paint(draw) {
    const { map } = this.#surface;
    const bounds = map.getBounds();
    const frame = L.bounds([bounds.getNorthWest(), bounds.getSouthEast()].map((at) => map.latLngToContainerPoint(at)));
    const { x: width, y: height } = frame.getSize().multiplyBy(devicePixelRatio).round();
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const pen = canvas.getContext('2d');
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.translate(-frame.min.x, -frame.min.y);
    draw(pen, frame);
    this.erase();
    // An SVG overlay takes any element.
    this.#overlay = L.svgOverlay(canvas, bounds, { pane: this.#pane }).addTo(map);
  }

  erase() {
    this.#overlay?.remove();
  }

  explain(...legend) {
    this.#legend.replaceChildren(...legend);
  }

  /** Says why something is missing, unless a later request has merely taken its place. */
  excuse(missing, error) {
    if (error.name !== 'AbortError') this.explain(element('span', 'error', `No ${missing}: ${error.message}.`));
  }
}

const BRIEF = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Colours for whole numbers, in steps. `between` returns the value at some share of the way from least to most. */
export class Ramp {
  #steps;
  #most;

  constructor(shades, least, most, between) {
    const starts = shades.map((_, step) => Number(Math.ceil(between(step / shades.length)).toPrecision(2)));
    const distinct = [...new Set([least, ...starts.slice(1).filter((start) => start > least && start <= most)])];
    const shadeOf = (step) => shades[distinct.length > 1 ? Math.round((step * (shades.length - 1)) / (distinct.length - 1)) : shades.length - 1];
    this.#steps = distinct.map((start, step) => ({ start, shade: shadeOf(step) }));
    this.#most = most;
  }

  shade(value) {
    return this.#steps.findLast(({ start }) => start <= value).shade;
  }

  /** Marks each step with its least value. */
  legend() {
    const steps = this.#steps.map(({ start, shade }) => {
      const step = element('span', '', BRIEF.format(start));
      step.style.borderColor = shade;
      return step;
    });
    if (this.#most > this.#steps.at(-1).start) steps.at(-1).append('+');
    return element('p', 'ramp', ...steps);
  }
}

export function circle(pen, { x, y }, radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}
