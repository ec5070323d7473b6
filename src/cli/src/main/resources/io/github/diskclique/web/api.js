// The server's routes. Each replies with lines of JSON: one, or from a feed as many as it finds.

// A feed sends something every tenth of a second.
const PATIENCE_MILLISECONDS = 2000;

const TOKEN = new URLSearchParams(location.search).get('token');
const headers = TOKEN ? { Authorization: `Bearer ${TOKEN}` } : {};

/** Fires `status` with the index's version and any warning, as each reply names them. */
export const server = new EventTarget();

/** Returns parameters as names and values: one pair for each item of a list, and none for a blank. */
export function pairsOf(parameters) {
  return Object.entries(parameters).flatMap(([name, values]) => [values].flat().filter(Boolean).map((value) => [name, value]));
}

/** A route of which only the latest request matters. Hanging up stops the server's search too. */
export class Route {
  #name;
  #running;

  constructor(name) {
    this.#name = name;
  }

  /** Hands each line to `onLine`, and calls `onSilence` if none comes for long. Returns the last. */
  async ask(parameters = {}, onLine = () => {}, onSilence = () => {}) {
    this.hangUp();
    this.#running = new AbortController();
    const { signal } = this.#running;
    let watchdog = setTimeout(onSilence, PATIENCE_MILLISECONDS);
    let last;
    try {
      for await (const text of lines(`api/${this.#name}?${new URLSearchParams(pairsOf(parameters))}`, signal)) {
        signal.throwIfAborted();
        clearTimeout(watchdog);
        watchdog = setTimeout(onSilence, PATIENCE_MILLISECONDS);
        last = text ? JSON.parse(text) : {};
        if (last.error) throw Object.assign(new Error(last.error), { name: 'Refusal' });
        if (last.version) server.dispatchEvent(new CustomEvent('status', { detail: last }));
        onLine(last);
      }
      signal.throwIfAborted();
      if (this.#name.startsWith('feed/') && !last?.done) throw new Error('the server broke off');
      return last;
    } finally {
      clearTimeout(watchdog);
    }
  }

  hangUp() {
    this.#running?.abort();
  }
}

async function* lines(url, signal) {
  const response = await fetch(url, { signal, headers }).catch(unreachable);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const { done, value } = await reader.read().catch(unreachable);
    if (done) return;
    const parts = value.split('\n');
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop();
    yield* parts;
  }
}

function unreachable(error) {
  throw error.name === 'AbortError' ? error : new Error('the server does not answer');
}
