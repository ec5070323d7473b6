// Colours each point by its clique weight: that of the best group that holds it.

import { Ramp, circle } from './picture.js';

// Each is darker than the last, so the order survives any colour blindness.
const SHADES = ['#f9dc7c', '#f9bc4f', '#f6963c', '#ec6b3a', '#d44446', '#ab2a5a', '#7a1b63', '#43105c'];

export const byWeight = { route: 'feed/weights', command: ['query', '--each-point'], waiting: 'Weighing each point…', paint };

/** The sites come lightest first, so the heaviest end up on top. */
function paint(pen, { sites, thinned }, surface, radius) {
  if (sites.length === 0) return [];
  const ramp = new Ramp(SHADES, Math.sqrt, sites[0][2], sites.at(-1)[2]);
  for (const [x, y, weight] of sites) {
    pen.fillStyle = ramp.shade(weight);
    for (const pixel of surface.pixels(x, y)) {
      circle(pen, pixel, radius);
      pen.fill();
    }
  }
  return [`Clique weight${thinned ? ', local peaks only' : ''}: `, ramp.legend()];
}
