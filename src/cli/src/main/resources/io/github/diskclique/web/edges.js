// The window's edges as numbers, which make a rectangle when they are sent.

import { byId, takeDegrees } from './text.js';

export class EdgesForm {
  #inputs = [...byId('edges').querySelectorAll('input')];
  #geographic;
  #shown;

  constructor(geographic, onSubmit) {
    this.#geographic = geographic;
    if (geographic) {
      takeDegrees(this.#inputs, ['West', 'South']);
      takeDegrees(this.#inputs.slice(2), ['East', 'North']);
    }
    byId('edges').addEventListener('input', () => this.#check());
    byId('edges').addEventListener('submit', (event) => {
      event.preventDefault();
      onSubmit(this.#values().join());
    });
  }

  /** Leaves half-typed numbers alone, unless the window has changed. */
  show(bbox) {
    if (bbox === this.#shown) return;
    this.#shown = bbox;
    bbox.split(',').forEach((edge, place) => (this.#inputs[place].value = Number(edge)));
    this.#check();
  }

  #values() {
    return this.#inputs.map((input) => input.valueAsNumber);
  }

  /** On the globe, a west beyond the east crosses 180°. */
  #check() {
    const [minX, minY, maxX, maxY] = this.#values();
    this.#inputs[2].setCustomValidity(maxX < minX && !this.#geographic ? `This must be at least ${minX}.` : '');
    this.#inputs[3].setCustomValidity(maxY < minY ? `This must be at least ${minY}.` : '');
  }
}
