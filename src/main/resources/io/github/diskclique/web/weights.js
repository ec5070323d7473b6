// Colours each point of the window by its clique weight: that of the best group that holds it.

import { Route } from './api.js';
import { Picture, Ramp, circle } from './picture.js';

// Each is darker than the last, so the order survives any colour blindness.
const SHADES = ['#f9dc7c', '#f9bc4f', '#f6963c', '#ec6b3a', '#d44446', '#ab2a5a', '#7a1b63', '#43105c'];

export class WeightsLayer {
  #route = new Route('feed/weights');
  #surface;
  #picture;
  #found;

  constructor(surface) {
    this.#surface = surface;
    this.#picture = new Picture(surface, 'weights');
    surface.map.on('moveend', () => this.#draw());
  }

  async show(question) {
    this.hide();
    this.#picture.explain('Weighing each point…');
    try {
      await this.#route.ask(question, (line) => {
        if (line.sites) this.#found = line;
      });
      this.#picture.explain();
      this.#draw();
    } catch (error) {
      this.#picture.excuse('colours', error);
    }
  }

  hide() {
    this.#route.hangUp();
    this.#found = undefined;
    this.#picture.erase();
    this.#picture.explain();
  }

  #draw() {
    if (!this.#found?.sites.length) return;
    // The sites come lightest first, so the heaviest end up on top.
    const { sites, thinned } = this.#found;
    const ramp = new Ramp(SHADES, Math.sqrt, sites[0][2], sites.at(-1)[2]);
    const radius = Math.max(2.4, Math.min(4.5, this.#surface.radiusInPixels() / 5));
    this.#picture.paint((pen) => {
      for (const [x, y, weight] of sites) {
        pen.fillStyle = ramp.shade(weight);
        for (const pixel of this.#surface.pixels(x, y)) {
          circle(pen, pixel, radius);
          pen.fill();
        }
      }
    });
    this.#picture.explain(`Clique weight${thinned ? ', local peaks only' : ''}: `, ramp.legend());
  }
}
