// A numbered pin for each group. Its foot stays on the group, and its head leans to a free spot.

import { badge, colourOf, markChosen } from './badge.js';
import { count, element } from './text.js';

const SHORTEST_STEM_PIXELS = 26;
const MOST_RINGS = 10;

export class Pins {
  #map;
  #onChoose;
  #pins = [];

  constructor(map, onChoose) {
    [this.#map, this.#onChoose] = [map, onChoose];
    // The legends come and grow in their own time.
    new ResizeObserver(() => this.#arrange()).observe(map.getContainer().querySelector('.leaflet-bottom.leaflet-right'));
  }

  clear() {
    this.#pins.forEach(({ marker }) => marker.remove());
    this.#pins = [];
  }

  add(group, position) {
    const rank = this.#pins.length + 1;
    const stem = element('i', 'stem');
    stem.style.setProperty('--group', colourOf(rank));
    const head = element('button', 'pin', badge(rank));
    head.setAttribute('aria-label', `Group ${rank}, ${count(group.size, 'point')}`);
    head.addEventListener('click', () => this.#onChoose(rank));
    L.DomEvent.disableClickPropagation(head);
    const icon = L.divIcon({ html: element('div', '', stem, head), className: 'foot', iconSize: 0 });
    // Later pins have the longer stems, which must pass under the earlier heads.
    const marker = L.marker(position, { icon, zIndexOffset: -1e5 * rank, interactive: false, keyboard: false, autoPanOnFocus: false });
    this.#pins.push({ marker: marker.addTo(this.#map), stem, head });
    this.#arrange();
  }

  /** Moves the pins, and does not remake them, since one may have the focus. */
  moveTo(positions) {
    positions.forEach((position, place) => this.#pins[place].marker.setLatLng(position));
    this.#arrange();
  }

  mark(rank) {
    markChosen(this.#pins.map(({ head }) => head), rank);
  }

  /** Finds each head a spot that hides no control, foot or other head. The best group picks first. */
  #arrange() {
    if (this.#pins.length === 0) return;
    const view = L.bounds([0, 0], this.#map.getSize());
    const feet = this.#pins.map(({ marker }) => this.#map.latLngToContainerPoint(marker.getLatLng()));
    const taken = this.#controls();
    const size = this.#pins[0].head.offsetWidth;
    const choices = leans(size);
    this.#pins.forEach(({ head, stem }, place) => {
      const foot = feet[place];
      const spotAt = (lean) => L.bounds([-1, 1].map((side) => foot.add(lean).add([(side * size) / 2, (side * size) / 2])));
      const isFree = (spot) => view.contains(spot) && !taken.some((other) => other.intersects(spot)) && !feet.some((at) => spot.contains(at));
      const lean = (view.contains(foot) && choices.find((choice) => isFree(spotAt(choice)))) || choices[0];
      taken.push(spotAt(lean));
      head.tabIndex = view.contains(spotAt(lean).getCenter()) ? 0 : -1;
      head.style.translate = `${lean.x}px ${lean.y}px`;
      stem.style.width = `${Math.hypot(lean.x, lean.y)}px`;
      stem.style.rotate = `${Math.atan2(lean.y, lean.x)}rad`;
    });
  }

  #controls() {
    const container = this.#map.getContainer();
    const { x, y } = container.getBoundingClientRect();
    return [...container.querySelectorAll('.leaflet-control')]
      .map((control) => control.getBoundingClientRect())
      .map(({ left, top, right, bottom }) => L.bounds([left - x, top - y], [right - x, bottom - y]));
  }
}

/** Returns the offsets that a head may take: the short before the long, and the upright first. */
function leans(size) {
  const offsets = [];
  for (let ring = 1; ring <= MOST_RINGS; ring++) {
    const reach = SHORTEST_STEM_PIXELS + ((ring - 1) * size) / 2;
    const steps = 4 + 4 * ring;
    for (let step = 0; step < steps; step++) {
      const angle = ((step % 2 ? 1 : -1) * Math.ceil(step / 2) * 2 * Math.PI) / steps;
      offsets.push(L.point(reach * Math.sin(angle), -reach * Math.cos(angle)).round());
    }
  }
  return offsets;
}
