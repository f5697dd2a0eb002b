import { writeFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from './app.js';

const page = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Import contacts</title>
  <div id="app">${renderToString(createElement(App))}</div>
  <script type="module" src="./client.js"></script>
</html>`;

writeFileSync('index.html', page);
