// Says which points are under the pointer. A layer lists its dots, each as a pixel and the points there.

import { element, idChip, number } from './text.js';

const REACH_PIXELS = 9;
const MOST_POINTS = 24;
const MOST_ATTRIBUTES = 8;

export class Tooltip {
  // Leaflet would close any other kind at the end of a tap.
  #tip = L.tooltip({ offset: [8, 0], permanent: true });
  #map;
  #groups;
  #colours;

  constructor(map, groups, colours) {
    [this.#map, this.#groups, this.#colours] = [map, groups, colours];
    const container = map.getContainer();
    for (const type of ['pointermove', 'pointerdown']) container.addEventListener(type, (event) => this.#point(event));
    container.addEventListener('mouseleave', () => this.close());
  }

  isOpen() {
    return this.#tip.isOpen();
  }

  close() {
    this.#tip.remove();
  }

  #point(event) {
    const pixel = this.#map.mouseEventToContainerPoint(event);
    const [member, coloured] = [this.#groups, this.#colours].map((layer) => nearest(layer.dots, pixel));
    const dot = coloured ?? member;
    const dragging = event.type === 'pointermove' && event.buttons;
    if (!dot || dragging || event.target.closest('.leaflet-control, .pin')) return this.close();
    // Only a group's members come with their columns.
    const known = member?.pixel.equals(dot.pixel) && member.points.length === 1 && member.points[0].id === dot.points[0].id;
    const content = describe(dot.points, known && dot.points.length === 1 ? member.points[0] : {});
    this.#tip.setLatLng(this.#map.containerPointToLatLng(dot.pixel)).setContent(content).addTo(this.#map);
  }
}

/** Of dots at one pixel, the last is drawn on top. */
function nearest(dots, pixel) {
  let [best, reach] = [undefined, REACH_PIXELS];
  for (const dot of dots) {
    const distance = dot.pixel.distanceTo(pixel);
    if (distance <= reach) [best, reach] = [dot, distance];
  }
  return best;
}

function describe(points, { attributes, z, time }) {
  const lines = points.slice(0, MOST_POINTS).map(({ id, note }) => element('p', 'point', idChip(id), ' ', ...(note?.() ?? [])));
  const more = points.length > lines.length ? `and ${number(points.length - lines.length)} more` : '';
  const cells = [['height', z], ['time', time], ...Object.entries(attributes ?? {})]
    .filter(([, value]) => value || value === 0)
    .slice(0, MOST_ATTRIBUTES)
    .map(([name, value]) => element('p', 'attribute', element('bdi', 'muted', name), ' ', element('bdi', '', value)));
  return element('div', '', ...lines, more, ...cells, element('p', 'muted', `${points[0].x}, ${points[0].y}`));
}
