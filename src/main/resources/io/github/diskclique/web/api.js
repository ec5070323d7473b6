// The server's routes, and the numbers that go to and from them.

/** Returns a function that fetches JSON, and abandons its earlier call if that is still running. */
export function latestOnly(route) {
  let running;
  return async (parameters = {}) => {
    running?.abort();
    running = new AbortController();
    const response = await fetch(address(route, parameters), { signal: running.signal });
    const body = await response.json();
    if (!response.ok) throw new Error(body.error);
    return body;
  };
}

export function address(route, parameters) {
  return `api/${route}?${new URLSearchParams(parameters)}`;
}

export function count(number, noun) {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

export function duration(nanos) {
  const [value, unit] = nanos < 1e6 ? [nanos / 1e3, 'µs'] : nanos < 1e9 ? [nanos / 1e6, 'ms'] : [nanos / 1e9, 's'];
  return `${Number(value.toPrecision(3))} ${unit}`;
}
