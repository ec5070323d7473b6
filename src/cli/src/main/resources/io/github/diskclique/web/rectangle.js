// Dragging a rectangle: after pressing the button, or with Shift held.

import { byId } from './text.js';

const STYLE = { color: '#1f2933', weight: 1.5, dashArray: '6 4', fill: false, interactive: false };
const SHORTEST_DRAG_PIXELS = 3;

export class RectangleTool {
  #surface;
  #onDrawn;
  #button = byId('draw');
  #outline;
  #bbox;
  #drag;
  #tookPress = false;

  constructor(surface, onDrawn) {
    [this.#surface, this.#onDrawn] = [surface, onDrawn];
    this.#outline = L.rectangle([[0, 0], [0, 0]], STYLE);
    this.#button.addEventListener('click', () => this.#arm(!this.isArmed()));
    surface.map.getContainer().addEventListener('pointerdown', (event) => this.#start(event));
    // The browser ends a drag with a click, which must not place a new point.
    surface.map.getContainer().addEventListener('click', (event) => this.#tookPress && event.detail > 0 && event.stopPropagation(), true);
    surface.map.on('moveend', () => this.#draw());
    addEventListener('pointermove', (event) => this.#stretch(event));
    addEventListener('pointerup', (event) => this.#finish(event));
    addEventListener('pointercancel', () => this.#drag && this.cancel());
  }

  /** Outlines a window, or none. */
  show(bbox) {
    this.#bbox = bbox;
    this.#draw();
  }

  isArmed() {
    return this.#button.getAttribute('aria-pressed') === 'true';
  }

  /** Gives up the drag, and leaves the earlier rectangle as it was. */
  cancel() {
    this.#drag = undefined;
    this.#arm(false);
    this.#draw();
  }

  #draw() {
    const bounds = this.#drag?.bounds ?? (this.#bbox && this.#surface.bounds(this.#bbox));
    if (bounds) this.#outline.setBounds(bounds).addTo(this.#surface.map);
    else this.#outline.remove();
  }

  #arm(armed) {
    const { map } = this.#surface;
    this.#button.setAttribute('aria-pressed', armed);
    map.getContainer().classList.toggle('drawing', armed);
    map.dragging[armed ? 'disable' : 'enable']();
  }

  #start(event) {
    this.#tookPress = event.button === 0 && (event.shiftKey || this.isArmed()) && !event.target.closest('.leaflet-control');
    if (!this.#tookPress) return;
    event.preventDefault();
    this.#arm(true);
    this.#drag = { start: event, corner: this.#surface.map.mouseEventToLatLng(event) };
  }

  #stretch(event) {
    if (!this.#drag) return;
    this.#drag.bounds = L.latLngBounds(this.#drag.corner, this.#surface.map.mouseEventToLatLng(event));
    this.#draw();
  }

  #finish(event) {
    if (!this.#drag) return;
    this.#stretch(event);
    const { start, bounds } = this.#drag;
    this.cancel();
    if (Math.min(Math.abs(event.x - start.x), Math.abs(event.y - start.y)) >= SHORTEST_DRAG_PIXELS) {
      this.#onDrawn(this.#surface.bbox(bounds), bounds.getCenter());
    }
  }
}
