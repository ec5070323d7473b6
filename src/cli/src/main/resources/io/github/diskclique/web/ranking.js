// Asks for a window's best groups, and shows each as it comes: in the headline, the list and the map.

import { Route } from './api.js';
import { GroupsLayer } from './groups.js';
import { GroupList } from './list.js';
import { byId, count, duration, number, sentence, weightNote } from './text.js';

export class Ranking {
  #route = new Route('feed/groups');
  #onFiltered;
  #chosen;

  constructor(surface, index, onChoose, onFiltered) {
    this.#onFiltered = onFiltered;
    this.layer = new GroupsLayer(surface, (rank) => {
      onChoose(rank);
      this.list.reveal(rank);
    });
    this.list = new GroupList(index, onChoose);
  }

  /** The old groups stay, faded and out of reach, until the first new one. So nothing flickers. */
  async search(question) {
    const times = [];
    const dropOld = () => times.length === 0 && this.#clear();
    const onLine = ({ group, nanos, kept, doubts }) => {
      if (doubts) this.#onFiltered({ kept, doubts });
      if (group) {
        dropOld();
        times.push(nanos);
        this.#add(group, times.length);
      }
      report(times.length ? `Found in ${duration(times[0])}; looking for more…` : 'Searching…', { busy: true });
    };
    const onSilence = () => {
      dropOld();
      report('The server does not answer. Still waiting…', { busy: true, failed: true });
    };

    setStale(true);
    onLine({});
    try {
      await this.#route.ask(question, onLine, onSilence);
      dropOld();
      if (times.length === 0) headline({ size: 0, weight: 0 });
      const others = times.length > 1 ? `; all ${times.length} in ${duration(times.at(-1))}` : '';
      const nothing = question.at ? 'The new point is outside the rectangle.' : 'There is no point here.';
      report(times.length ? `Found in ${duration(times[0])}${others}` : nothing);
    } catch (error) {
      if (error.name === 'AbortError') return;
      dropOld();
      const partial = times.length ? `stopped after ${count(times.length, 'group')}: ` : '';
      report(sentence(partial + error.message), { failed: true });
    }
  }

  /** Marks the group of a rank, now or when it comes. */
  mark(rank) {
    this.#chosen = rank;
    this.layer.mark(rank);
    this.list.mark(rank);
  }

  #add(group, rank) {
    if (rank === 1) headline(group);
    this.layer.add(group);
    this.list.add(group);
    this.mark(this.#chosen);
  }

  #clear() {
    this.layer.clear();
    this.list.clear();
    byId('size').textContent = byId('unit').textContent = '';
    setStale(false);
  }
}

function headline(group) {
  byId('size').textContent = number(group.size);
  byId('unit').textContent = (group.size === 1 ? 'point' : 'points') + weightNote(group);
}

function report(status, { busy = false, failed = false } = {}) {
  if (byId('status').textContent !== status) byId('status').textContent = status;
  byId('status').classList.toggle('error', failed);
  // A screen reader holds back what a busy region says, and a failure must not wait.
  byId('result').setAttribute('aria-busy', busy && !failed);
  byId('retry').hidden = busy || !failed;
}

function setStale(stale) {
  document.body.classList.toggle('stale', stale);
  for (const old of [byId('groups'), document.querySelector('.leaflet-marker-pane')]) old.inert = stale;
}
