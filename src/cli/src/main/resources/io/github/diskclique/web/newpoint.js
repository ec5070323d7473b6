// A point that is not there yet: placed by a click or by its numbers, and marked on the map.
// Its place is the text that `query --at` takes.

import { byId } from './text.js';

// A second click within this time makes a double click, which zooms.
const DOUBLE_CLICK_MILLISECONDS = 300;

export class NewPointTool {
  #fields = byId('place').elements;
  #marker = L.marker([0, 0], { icon: L.divIcon({ className: 'new-point', iconSize: 18 }), interactive: false, keyboard: false });
  #surface;
  #at;

  constructor(surface, index, { onClick, onType }) {
    this.#surface = surface;
    const { x, y, radius } = this.#fields;
    if (index.geographic) [x.previousSibling.textContent, y.previousSibling.textContent] = ['Longitude', 'Latitude'];
    radius.parentElement.hidden = !index.ownRadii;
    radius.value = index.newRadius;
    const place = (...position) => [...position, ...(index.ownRadii ? [radius.value.trim() || index.newRadius] : [])].join();

    let pending;
    surface.map.on('click dblclick movestart', () => clearTimeout(pending));
    surface.map.on('click', ({ latlng }) => {
      pending = setTimeout(() => onClick(place(surface.wrap(latlng.lng), surface.round(latlng.lat))), DOUBLE_CLICK_MILLISECONDS);
    });
    surface.map.on('moveend', () => this.#draw());
    byId('place').addEventListener('submit', (event) => {
      event.preventDefault();
      onType(place(x.valueAsNumber, y.valueAsNumber), L.latLng(y.valueAsNumber, x.valueAsNumber + surface.shift(x.valueAsNumber)));
    });
  }

  /** Marks a place, or none. */
  show(at) {
    this.#at = at;
    const { x, y, radius } = this.#fields;
    if (at) [x.value, y.value, radius.value = radius.value] = at.split(',');
    this.#draw();
  }

  #draw() {
    this.#marker.remove();
    if (!this.#at) return;
    const [x, y] = this.#at.split(',').map(Number);
    this.#marker.setLatLng([y, x + this.#surface.shift(x)]).addTo(this.#surface.map);
  }
}
