// The period of an index with times: a histogram to drag across, and its two ends as fields. All are in UTC.

import { Route } from './api.js';
import { byId, count, element } from './text.js';

export class PeriodForm {
  #route = new Route('feed/times');
  #fields = byId('ends').elements;
  #bars = byId('histogram');
  #hasTimes;
  #edges = [];
  #period = {};

  constructor(index, onChange) {
    this.#hasTimes = Boolean(index.firstTime);
    const { from, before } = this.#fields;
    byId('ends').addEventListener('submit', (event) => {
      event.preventDefault();
      onChange({ from: from.value.trim(), before: before.value.trim() });
    });
    byId('always').addEventListener('click', () => {
      onChange({ from: undefined, before: undefined });
      byId('span').focus();
    });

    let pressed;
    this.#bars.addEventListener('pointerdown', (event) => {
      if (event.button !== 0 || this.#edges.length === 0) return;
      this.#bars.setPointerCapture(event.pointerId);
      pressed = this.#barAt(event);
    });
    this.#bars.addEventListener('pointermove', (event) => pressed >= 0 && this.#shade(this.#between(pressed, this.#barAt(event))));
    this.#bars.addEventListener('pointerup', (event) => pressed >= 0 && onChange(this.#between(pressed, this.#barAt(event))));
    this.#bars.addEventListener('lostpointercapture', () => {
      pressed = undefined;
      this.#shade(this.#period);
    });
  }

  show(period) {
    this.#period = period;
    for (const end of ['from', 'before']) this.#fields[end].value = period[end] ?? '';
    const span = [period.from && `from ${period.from}`, period.before && `before ${period.before}`].filter(Boolean).join(', ');
    byId('span').textContent = span ? span[0].toUpperCase() + span.slice(1) : 'Pick a period: drag across the bars, or type it';
    byId('always').disabled = !span;
    // A period that is left from another index must not apply unseen.
    byId('period').hidden = !this.#hasTimes && !span;
    this.#shade(period);
  }

  /** Counts the points of a rectangle and a filter, at all times. */
  async count(question) {
    const onLine = ({ edges, counts }) => edges && this.#draw(edges.map(brief), counts);
    await this.#route.ask(question, onLine).catch((error) => error.name === 'AbortError' || this.#draw([], []));
  }

  #draw(edges, counts) {
    this.#edges = edges;
    const most = Math.max(...counts);
    const bars = counts.map((points, place) => {
      const bar = Object.assign(element('i', ''), { title: `From ${edges[place]}: ${count(points, 'point')}` });
      bar.style.setProperty('--share', points && Math.max(0.04, points / most));
      return bar;
    });
    this.#bars.replaceChildren(...bars);
    [this.#fields.from.placeholder, this.#fields.before.placeholder] = [edges[0] ?? '', edges.at(-1) ?? ''];
    this.#shade(this.#period);
  }

  #barAt({ x }) {
    const { left, width } = this.#bars.getBoundingClientRect();
    const bars = this.#edges.length - 1;
    return Math.max(0, Math.min(bars - 1, Math.floor(((x - left) / width) * bars)));
  }

  #between(one, other) {
    return { from: this.#edges[Math.min(one, other)], before: this.#edges[Math.max(one, other) + 1] };
  }

  #shade({ from, before }) {
    const isOutside = (place) => millis(this.#edges[place + 1]) <= millis(from) || millis(this.#edges[place]) >= millis(before);
    [...this.#bars.children].forEach((bar, place) => bar.classList.toggle('outside', isOutside(place)));
  }
}

/** Returns an ISO time without the zeros at its end. */
export function brief(time) {
  return time.replace(/(T00:00)?(:00)?Z$/, '').replace('T', ' ');
}

/** A browser would take a time of day with no offset for a local one. */
function millis(time = '') {
  return Date.parse(time.replace(/[ T]([\d:.]+)$/, 'T$1Z'));
}
