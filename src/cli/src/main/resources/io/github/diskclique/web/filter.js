// Conditions on the kept columns: a form that adds one, and a chip for each, which removes it.

import { Route } from './api.js';
import { byId, count, element, number, sentence } from './text.js';

export class FilterForm {
  #total;
  #onChange;
  #conditions = [];

  constructor(index, onChange) {
    [this.#total, this.#onChange] = [index.points, onChange];
    const { column, operator, value } = byId('condition').elements;
    byId('filter').hidden = index.columns.length === 0;
    column.append(...index.columns.map((name) => new Option(name, name)));
    const route = new Route('feed/values');
    const offer = ({ values = [] }) => values.sort(new Intl.Collator('en', { numeric: true }).compare).forEach((text) => value.list.append(new Option(text, text)));
    // The field works without its suggestions, so a failure to get them is not reported.
    const suggest = () => {
      value.list.replaceChildren();
      route.ask({ column: column.value }, offer).catch(() => {});
    };
    byId('filter').addEventListener('toggle', suggest, { once: true });
    column.addEventListener('change', suggest);
    byId('condition').addEventListener('submit', (event) => {
      event.preventDefault();
      onChange([...new Set([...this.#conditions, column.value + operator.value + value.value])]);
    });
  }

  show(conditions) {
    this.#conditions = conditions;
    byId('conditions').hidden = conditions.length === 0;
    byId('chips').replaceChildren(...conditions.map((condition) => this.#chip(condition)));
    byId('kept').textContent = '';
  }

  /** Says how many points the conditions keep, and where they may not do what was meant. */
  report({ kept, doubts }) {
    byId('kept').textContent = [`Keeps ${number(kept)} of ${count(this.#total, 'point')}.`, ...doubts.map(sentence)].join(' ');
  }

  #chip(condition) {
    const chip = element('button', 'button chip', element('bdi', '', condition), '×');
    chip.setAttribute('aria-label', `Remove the filter ${condition}`);
    chip.addEventListener('click', () => {
      this.#onChange(this.#conditions.filter((other) => other !== condition));
      byId('result').focus();
    });
    return chip;
  }
}
