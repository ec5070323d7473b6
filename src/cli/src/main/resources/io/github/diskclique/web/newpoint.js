// A point that is not there yet: placed by a click or by its numbers, and marked on the map.
// Its parts are the texts that the flags `--at`, `--at-z` and `--at-time` take.

import { byId, complain, takeDegrees } from './text.js';

// A second click within this time makes a double click, which zooms.
const DOUBLE_CLICK_MILLISECONDS = 300;
const LENGTH = /^((\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*[a-z]*)?$/i;
const CIRCLE = { color: '#1f2933', weight: 1.5, fillOpacity: 0.05, interactive: false };

export class NewPointTool {
  #fields = byId('place').elements;
  #marker = L.marker([0, 0], { icon: L.divIcon({ className: 'new-point', iconSize: 18 }), interactive: false, keyboard: false });
  #circle = L.circle([0, 0], { ...CIRCLE, radius: 0 });
  #surface;
  #at;
  #radius;

  constructor(surface, index, { onClick, onType, wantsTooltip }) {
    this.#surface = surface;
    const { x, y, radius, z, time } = this.#fields;
    [z.parentElement.hidden, time.parentElement.hidden] = [!index.height, !index.firstTime];
    if (index.geographic) takeDegrees([x, y], ['Longitude', 'Latitude']);
    radius[index.ownRadii ? 'value' : 'placeholder'] = index.newRadius;
    // Hands on the place, unless the radius is no length.
    const place = (position, onPlaced, latLng) => {
      const length = radius.value.trim() || (index.ownRadii ? index.newRadius : '');
      const sound = LENGTH.test(length);
      complain('place', !sound && `'${length}' is not a length such as 1500 or 1.5 km`);
      const [height, moment] = [z, time].map((field) => (field.parentElement.hidden ? undefined : field.value.trim() || field.placeholder));
      if (sound) onPlaced({ at: [...position, ...(length ? [length] : [])].join(), 'at-z': height, 'at-time': moment }, latLng);
    };

    let pending;
    surface.map.on('click dblclick movestart', () => clearTimeout(pending));
    surface.map.on('click', ({ latlng, originalEvent }) => {
      if (originalEvent.pointerType === 'touch' && wantsTooltip()) return;
      pending = setTimeout(() => place([surface.wrap(latlng.lng), surface.round(latlng.lat)], onClick, latlng), DOUBLE_CLICK_MILLISECONDS);
    });
    surface.map.on('moveend', () => this.#draw());
    byId('place').addEventListener('submit', (event) => {
      event.preventDefault();
      place([x.valueAsNumber, y.valueAsNumber], onType, L.latLng(y.valueAsNumber, x.valueAsNumber + surface.shift(x.valueAsNumber)));
    });
  }

  /** Sets the height and the time that a point has unless others are typed. */
  suggest(height, time) {
    [this.#fields.z.placeholder, this.#fields.time.placeholder] = [height, time];
  }

  /** Marks a place, or none. */
  show({ at, 'at-z': height = '', 'at-time': moment = '' }) {
    [this.#at, this.#radius] = [at, undefined];
    const { x, y, radius, z, time } = this.#fields;
    if (at) [x.value, y.value, radius.value = ''] = at.split(',');
    if (at) [z.value, time.value] = [height === z.placeholder ? '' : height, moment === time.placeholder ? '' : moment];
    this.#draw();
  }

  /** Draws the point's circle. Only the server knows its radius in the index's unit. */
  encircle({ members }) {
    this.#radius = this.#at && members.findLast(({ id }) => id === 'new').radius;
    this.#draw();
  }

  #draw() {
    this.#marker.remove();
    this.#circle.remove();
    if (!this.#at) return;
    const [x, y] = this.#at.split(',').map(Number);
    this.#marker.setLatLng([y, x + this.#surface.shift(x)]).addTo(this.#surface.map);
    if (this.#radius) this.#circle.setLatLng(this.#marker.getLatLng()).setRadius(this.#radius).addTo(this.#surface.map);
  }
}
