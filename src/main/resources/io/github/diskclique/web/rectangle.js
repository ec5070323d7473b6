// Dragging a rectangle: after pressing the button, or with Shift held.

const STYLE = { color: '#1f2933', weight: 1.5, dashArray: '6 4', fillOpacity: 0.03, interactive: false };

export class RectangleTool {
  #map;
  #button;
  #onChange;
  #shape;
  #corner;

  constructor(map, button, onChange) {
    [this.#map, this.#button, this.#onChange] = [map, button, onChange];
    button.addEventListener('click', () => this.#arm(!this.#isArmed()));
    map.getContainer().addEventListener('pointerdown', (event) => this.#start(event));
    addEventListener('pointermove', (event) => this.#stretch(event));
    addEventListener('pointerup', (event) => this.#finish(event));
    addEventListener('pointercancel', () => this.#corner && this.clear());
    addEventListener('keydown', (event) => event.key === 'Escape' && this.clear());
  }

  /** The rectangle's bounds, if there is one. */
  get bounds() {
    return this.#shape?.getBounds();
  }

  clear() {
    this.#shape?.remove();
    this.#shape = undefined;
    this.#stop();
  }

  #isArmed() {
    return this.#button.getAttribute('aria-pressed') === 'true';
  }

  #arm(armed) {
    this.#button.setAttribute('aria-pressed', armed);
    this.#map.getContainer().classList.toggle('drawing', armed);
    this.#map.dragging[armed ? 'disable' : 'enable']();
  }

  #start(event) {
    if (event.button !== 0 || !(event.shiftKey || this.#isArmed()) || event.target.closest('.leaflet-control')) return;
    event.preventDefault();
    this.#arm(true);
    this.#corner = this.#map.mouseEventToLatLng(event);
    this.#shape?.remove();
    this.#shape = L.rectangle([this.#corner, this.#corner], STYLE).addTo(this.#map);
  }

  #stretch(event) {
    if (this.#corner) this.#shape.setBounds([this.#corner, this.#map.mouseEventToLatLng(event)]);
  }

  #finish(event) {
    if (!this.#corner) return;
    this.#stretch(event);
    if (this.bounds.getWest() === this.bounds.getEast()) this.clear();
    else this.#stop();
  }

  #stop() {
    this.#corner = undefined;
    this.#arm(false);
    this.#onChange();
  }
}
