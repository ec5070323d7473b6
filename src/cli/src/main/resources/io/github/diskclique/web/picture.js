// A layer that is painted for one view, with its legend. It stretches with the map until the next.

import { element, number } from './text.js';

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

/** Colours for values from least to most, evenly spaced after some function such as `Math.log`. */
export class Ramp {
  constructor(shades, scale, least, most) {
    Object.assign(this, { shades, scale, least, most });
  }

  shade(value) {
    const { scale, least, most } = this;
    const share = most > least ? (scale(value) - scale(least)) / (scale(most) - scale(least)) : 1;
    return this.shades[Math.round(share * (this.shades.length - 1))];
  }

  legend() {
    const bar = element('i', 'ramp');
    bar.style.background = this.most > this.least ? `linear-gradient(to right, ${this.shades})` : this.shade(this.most);
    return element('span', 'range', number(this.least), bar, number(this.most));
  }
}

export function circle(pen, { x, y }, radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}
