// Colours each point by its channel in a plan. Points that share a position share its dot, a slice each.

import { circle } from './picture.js';
import { element } from './text.js';

const MOST_LABELS = 150;
const MOST_NAMES_IN_LABEL = 4;

export const byChannel = { name: 'channels', command: ['channels'], waiting: 'Planning channels…', read };

function read({ points: all, names, colours }) {
  const key = (channel, prefix = '') => {
    const swatch = element('i', 'swatch');
    swatch.style.background = colours[channel];
    return element('span', 'key', swatch, prefix, element('bdi', '', names[channel]));
  };
  const keys = element('p', 'keys', ...names.map((_, channel) => key(channel)));
  L.DomEvent.disableScrollPropagation(keys);
  return {
    legend: ['Channel', keys, ...(all.some((point) => point[4]) ? [element('p', 'changed', element('i', 'swatch'), 'changed')] : [])],
    note: (channel, was) => [key(channel, 'channel '), ...(was ? [', was ', element('bdi', '', was)] : [])],
    paint(pen, dots, radius) {
      const few = dots.length <= MOST_LABELS;
      for (const { pixel, points } of dots) pie(pen, pixel, few ? 5 : radius, points.map(({ value }) => colours[value]));
      for (const { pixel, points } of dots) if (points.some(({ was }) => was)) ring(pen, pixel, (few ? 5 : radius) + 2.5);
      // No eye tells dozens of colours apart.
      if (few) label(pen, dots, names);
    },
  };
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

function ring(pen, pixel, radius) {
  Object.assign(pen, { strokeStyle: '#1f2933', lineWidth: 2 });
  circle(pen, pixel, radius);
  pen.stroke();
}

/** Names each dot's channels, where that hides no dot and no other name. */
function label(pen, dots, names) {
  Object.assign(pen, { font: '11px system-ui, sans-serif', fillStyle: '#1f2933', strokeStyle: '#fff', lineWidth: 3, lineJoin: 'round' });
  const taken = dots.map(({ pixel }) => L.bounds(pixel.subtract([4, 4]), pixel.add([4, 4])));
  for (const { pixel, points } of dots) {
    const own = [...new Set(points.map(({ value }) => names[value]))];
    const text = own.slice(0, MOST_NAMES_IN_LABEL).join(', ') + (own.length > MOST_NAMES_IN_LABEL ? '…' : '');
    const box = L.bounds(pixel.add([9, -5]), pixel.add([11 + pen.measureText(text).width, 5]));
    if (taken.some((other) => other.intersects(box))) continue;
    taken.push(box);
    pen.strokeText(text, box.min.x, pixel.y + 4);
    pen.fillText(text, box.min.x, pixel.y + 4);
  }
}
