// The groups on the map: each one's disks, hull and members, under its pin.

import { colourOf } from './badge.js';
import { Pins } from './pins.js';
import { element, idChip } from './text.js';

const MOST_DISKS = 150;
const MOST_IDS_IN_TOOLTIP = 5;
const MOST_ATTRIBUTES_IN_TOOLTIP = 8;

export class GroupsLayer {
  #surface;
  #shapes;
  #pins;
  #groups = [];

  constructor(surface, onChoose) {
    this.#surface = surface;
    this.#shapes = L.layerGroup().addTo(surface.map);
    this.#pins = new Pins(surface.map, onChoose);
    surface.map.on('moveend', () => this.#redraw());
  }

  clear() {
    this.#groups = [];
    this.#shapes.clearLayers();
    this.#pins.clear();
  }

  add(group) {
    this.#groups.push(group);
    this.#draw(group, this.#groups.length);
    this.#pins.add(group, this.#summit(group));
  }

  mark(rank) {
    this.#pins.mark(rank);
  }

  /** Returns where a group's members are drawn. */
  positions(rank) {
    const group = this.#groups[rank - 1];
    return group.members.map(this.#placer(group));
  }

  #redraw() {
    this.#shapes.clearLayers();
    this.#groups.forEach((group, place) => this.#draw(group, place + 1));
    this.#pins.moveTo(this.#groups.map((group) => this.#summit(group)));
  }

  /** Returns the x round which all of a group is drawn, so that 180° never tears it apart. */
  #middle(group) {
    const x = middleOf(partsOf(group.hull)[0]);
    return x + this.#surface.shift(x);
  }

  #placer(group) {
    const middle = this.#middle(group);
    return ({ x, y }) => L.latLng(y, x + this.#surface.shift(x, middle));
  }

  #summit(group) {
    return this.#placer(group)(group.members.reduce((highest, member) => (member.y > highest.y ? member : highest)));
  }

  #draw(group, rank) {
    const color = colourOf(rank);
    const place = this.#placer(group);
    const add = (layer) => layer.addTo(this.#shapes);

    const disks = stacks(group.members, ({ x, y, radius }) => [x, y, radius]);
    if (disks.length <= MOST_DISKS) {
      const paint = { opacity: Math.min(0.35, 4 / disks.length), fill: disks.length <= 25, fillOpacity: Math.min(0.1, 0.25 / disks.length) };
      for (const [disk] of disks) add(L.circle(place(disk), { ...paint, radius: disk.radius, color, weight: 1, interactive: false }));
    }
    for (const part of partsOf(group.hull)) {
      const shift = this.#surface.shift(middleOf(part), this.#middle(group));
      const line = (points) => points.map(([x, y]) => [y, x + shift]);
      const isCut = (edge) => this.#surface.geographic && part.length > 2 && edge.every(([x]) => Math.abs(x) === 180);
      const edges = part.slice(1).map((end, start) => [part[start], end]).filter((edge) => !isCut(edge));
      add(L.polygon(line(part), { color, stroke: false, fillOpacity: 0.15, interactive: false }));
      add(L.polyline(edges.map(line), { color, weight: 2, interactive: false }));
    }
    // From afar the dots run together, and their white rims would hide the colour.
    const close = this.#surface.radiusInPixels() >= 8;
    // A tap on a dot that stands apart asks for its tooltip, and not for a new point.
    const dot = { radius: close ? 4 : 2.5, stroke: close, color: '#fff', weight: 1, fillColor: color, fillOpacity: 1, bubblingMouseEvents: !close };
    for (const site of stacks(group.members, ({ x, y }) => [x, y])) {
      add(L.circleMarker(place(site[0]), dot)).bindTooltip(() => tooltip(site));
    }
  }
}

/** Returns the members in lists of those that have equal keys. */
export function stacks(members, keyOf) {
  const byKey = new Map();
  for (const member of members) {
    const key = keyOf(member).join();
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key).push(member);
  }
  return [...byKey.values()];
}

/** Returns each part of a hull as a list of positions. One that crosses 180° comes cut there. */
function partsOf(hull) {
  if (hull.geometries) return hull.geometries.flatMap(partsOf);
  const within = (nest) => (typeof nest[0] === 'number' ? [[nest]] : typeof nest[0][0] === 'number' ? [nest] : nest.flatMap(within));
  return within(hull.coordinates);
}

function middleOf(part) {
  const xs = part.map(([x]) => x);
  return (xs.reduce((a, b) => Math.min(a, b)) + xs.reduce((a, b) => Math.max(a, b))) / 2;
}

function tooltip(site) {
  const ids = site.slice(0, MOST_IDS_IN_TOOLTIP).map(({ id }) => idChip(id));
  const more = site.length > ids.length ? ` and ${site.length - ids.length} more` : '';
  const attributes = Object.entries(site.length === 1 ? site[0].attributes : {})
    .filter(([, value]) => value)
    .slice(0, MOST_ATTRIBUTES_IN_TOOLTIP)
    .map(([name, value]) => element('p', 'attribute', element('bdi', 'muted', name), ' ', element('bdi', '', value)));
  return element('div', '', ...ids, more, ...attributes, element('p', 'muted', `${site[0].x}, ${site[0].y}`));
}
