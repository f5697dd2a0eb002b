// Hands the file to the worker that the address names, which has started before the file is chosen.
import { chosen } from '../pages/probe.js';

const worker = new Worker(`${location.hash.slice(1)}.worker.js`, { type: 'module' });
const answer = () =>
  new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data));
    worker.onerror = ({ message }) => reject(new Error(message));
  });

window.result = answer().then(async () => {
  document.querySelector('main').innerHTML = '<input type="file">';
  const { file, elapsed } = await chosen;
  worker.postMessage(file);
  const { rows } = await answer();
  return { totalMs: elapsed(), rows };
});
