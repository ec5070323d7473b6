// Colours each point by its channel in a plan. Points that share a position share its dot, a slice each.

import { stacks } from './groups.js';
import { element, number } from './text.js';

const MOST_LABELS = 150;
const MOST_NAMES_IN_LABEL = 4;
const MOST_KEYS = 8;

export const byChannel = { route: 'feed/channels', command: ['channels'], waiting: 'Planning channels…', paint, verdict };

function paint(pen, plan, surface, radius) {
  if (plan.points.length === 0) return [];
  const view = L.bounds([0, 0], surface.map.getSize());
  const dots = stacks(plan.points, ([x, y]) => [x, y])
    .flatMap((stack) => surface.pixels(...stack[0]).map((pixel) => ({ pixel, channels: stack.map((point) => point[2]) })))
    .filter(({ pixel }) => view.contains(pixel));
  const few = dots.length <= MOST_LABELS;
  for (const { pixel, channels } of dots) pie(pen, pixel, few ? 5 : radius, channels.map((channel) => plan.colours[channel]));
  // No eye tells dozens of colours apart.
  if (few) label(pen, dots, plan.names);
  return legend(plan);
}

function pie(pen, { x, y }, radius, colours) {
  const slice = (2 * Math.PI) / colours.length;
  colours.forEach((colour, place) => {
    pen.fillStyle = colour;
    pen.beginPath();
    pen.moveTo(x, y);
    pen.arc(x, y, radius, place * slice, (place + 1) * slice);
    pen.fill();
  });
}

/** Names each dot's channels, where that hides no dot and no other name. */
function label(pen, dots, names) {
  Object.assign(pen, { font: '11px system-ui, sans-serif', fillStyle: '#1f2933', strokeStyle: '#fff', lineWidth: 3, lineJoin: 'round' });
  const taken = dots.map(({ pixel }) => L.bounds(pixel.subtract([4, 4]), pixel.add([4, 4])));
  for (const { pixel, channels } of dots) {
    const own = [...new Set(channels)].map((channel) => names[channel]);
    const text = own.slice(0, MOST_NAMES_IN_LABEL).join(', ') + (own.length > MOST_NAMES_IN_LABEL ? '…' : '');
    const box = L.bounds(pixel.add([7, -5]), pixel.add([9 + pen.measureText(text).width, 5]));
    if (taken.some((other) => other.intersects(box))) continue;
    taken.push(box);
    pen.strokeText(text, box.min.x, pixel.y + 4);
    pen.fillText(text, box.min.x, pixel.y + 4);
  }
}

function legend({ names, colours }) {
  const keys = names.slice(0, MOST_KEYS).map((name, place) => {
    const swatch = element('i', 'swatch');
    swatch.style.background = colours[place];
    return element('span', 'key', swatch, name);
  });
  const more = names.length > MOST_KEYS ? `and ${number(names.length - MOST_KEYS)} more` : '';
  return [element('p', 'keys', ...keys, more)];
}

function verdict({ stride, verdict: lines }) {
  return lines.slice(0, 2).join(' ') + (stride > 1 ? ` One point in ${number(stride)} is drawn.` : '');
}
