// What is on the screen, to take away: as a file, and as the commands that repeat it.

import { address, fetchFile } from './api.js';
import { byId, element, sentence } from './text.js';

const link = byId('download');
const outcome = byId('export-status');

/** Each parameter of a question is the flag of `query` that has its name. */
export function offer(path, question, eachPoint) {
  const command = (parameters, ...more) =>
    ['diskclique', 'query', path, ...Object.entries(parameters).flatMap(([name, value]) => [`--${name}`, value]), ...more].map(quote).join(' ');
  const commands = [command(question), ...(eachPoint ? [command(eachPoint, '--each-point')] : [])];
  byId('command').textContent = commands.join('\n');
  link.href = address('clique', { ...question, format: 'geojson' });
  say('');
}

function quote(word) {
  return /^[\w.,/:+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function say(text, failed = false) {
  outcome.textContent = text;
  outcome.classList.toggle('error', failed);
}

// A plain link would fail in silence, or save the error as the file.
link.addEventListener('click', async (event) => {
  event.preventDefault();
  say('Waiting for the server…');
  try {
    const href = URL.createObjectURL(await fetchFile(link.href));
    Object.assign(element('a', ''), { href, download: link.download }).click();
    URL.revokeObjectURL(href);
    say('');
  } catch (error) {
    say(sentence(`no download: ${error.message}`), true);
  }
});

byId('copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(byId('command').textContent);
    say('Copied.');
  } catch {
    getSelection().selectAllChildren(byId('command'));
    say('The browser would not copy it, so it is selected.');
  }
});
