// Colours each point of the window by one of the schemes. A scheme has:
//
//   route    the feed that finds the colours
//   command  the name of the command that repeats it, and then any flags of its own
//   waiting  what to say meanwhile
//   paint    draws what was found, and returns its legend
//   verdict  if the panel has more to say, returns that

import { Route } from './api.js';
import { byChannel } from './channels.js';
import { Picture } from './picture.js';
import { byId } from './text.js';
import { byWeight } from './weights.js';

export const SCHEMES = { weight: byWeight, channel: byChannel };

export class ColoursLayer {
  #surface;
  #picture;
  #route;
  #paint;

  constructor(surface) {
    this.#surface = surface;
    this.#picture = new Picture(surface, 'colours');
    surface.map.on('moveend', () => this.#draw());
  }

  async show({ scheme, question }) {
    this.hide();
    this.#picture.explain(scheme.waiting);
    this.#route = new Route(scheme.route);
    try {
      const found = {};
      await this.#route.ask(question, (line) => Object.assign(found, line));
      this.#paint = (pen, radius) => scheme.paint(pen, found, this.#surface, radius);
      this.#draw();
      byId('verdict').textContent = scheme.verdict?.(found) ?? '';
    } catch (error) {
      this.#picture.excuse('colours', error);
    }
  }

  hide() {
    this.#route?.hangUp();
    this.#paint = undefined;
    this.#picture.erase();
    this.#picture.explain();
    byId('verdict').textContent = '';
  }

  #draw() {
    if (!this.#paint) return;
    const radius = Math.max(2.4, Math.min(4.5, this.#surface.radiusInPixels() / 5));
    this.#picture.paint((pen) => this.#picture.explain(...this.#paint(pen, radius)));
  }
}
