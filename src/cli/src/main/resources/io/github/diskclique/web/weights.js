// Colours each point by its clique weight: that of the best group that holds it.

import { Ramp, circle } from './picture.js';
import { number } from './text.js';

// Each is darker than the last, so the order survives any colour blindness.
const SHADES = ['#f9dc7c', '#f9bc4f', '#f6963c', '#ec6b3a', '#d44446', '#ab2a5a', '#7a1b63', '#43105c'];

export const byWeight = { name: 'weights', command: ['query', '--each-point'], waiting: 'Weighing each point…', read };

/** The points come lightest first, so the heaviest end up on top. */
function read({ points, thinned }) {
  const [least, most] = [points[0][3], points.at(-1)[3]];
  const ramp = new Ramp(SHADES, least, most, (share) => (Math.sqrt(least) * (1 - share) + Math.sqrt(most) * share) ** 2);
  return {
    legend: [`Clique weight, up to ${number(most)}${thinned ? '; local peaks only' : ''}`, ramp.legend()],
    note: (weight) => [`clique weight ${number(weight)}`],
    paint(pen, dots, radius) {
      for (const dot of dots) {
        pen.fillStyle = ramp.shade(dot.points.at(-1).value);
        circle(pen, dot.pixel, radius);
        pen.fill();
      }
    },
  };
}
