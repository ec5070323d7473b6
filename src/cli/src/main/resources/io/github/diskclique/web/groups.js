// The groups on the map: each one's disks, hull and members, under its pin.

import { NEUTRAL, colourOf } from './badge.js';
import { Pins } from './pins.js';

const MOST_DISKS = 150;

export class GroupsLayer {
  dots = [];
  #surface;
  #shapes;
  #pins;
  #groups = [];
  #neutral = false;

  constructor(surface, onChoose) {
    this.#surface = surface;
    this.#shapes = L.layerGroup().addTo(surface.map);
    this.#pins = new Pins(surface.map, onChoose);
    surface.map.on('moveend', () => this.#redraw());
  }

  clear() {
    [this.#groups, this.dots] = [[], []];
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

  setNeutral(neutral) {
    this.#neutral = neutral;
    document.body.classList.toggle('neutral', neutral);
    this.#redraw();
  }

  /** Returns where a group's members are drawn. */
  positions(rank) {
    const group = this.#groups[rank - 1];
    return group.members.map(this.#placer(group));
  }

  #redraw() {
    this.dots = [];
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
    const color = this.#neutral ? NEUTRAL : colourOf(rank);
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
    const dot = { radius: close ? 4 : 2.5, stroke: close, color: '#fff', weight: 1, fillColor: color, fillOpacity: 1, interactive: false };
    for (const points of stacks(group.members, ({ x, y }) => [x, y])) {
      add(L.circleMarker(place(points[0]), dot));
      this.dots.push({ pixel: this.#surface.map.latLngToContainerPoint(place(points[0])), points });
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
