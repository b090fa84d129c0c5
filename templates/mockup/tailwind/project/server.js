import { extname } from 'node:path';
import express from 'express';
import { readInside, readPackaged } from './server/files.js';
import { fragmentOf, pageOf } from './server/pages.js';
import { stylesheet } from './server/stylesheet.js';

const HOST = '127.0.0.1';
const LIBRARIES = {
  '/vendor/alpine.js': 'alpinejs/dist/module.esm.min.js',
  '/vendor/htmx.js': 'htmx.org/dist/htmx.esm.js',
};

/** A handler that sends what `read` finds, or leaves the request to the next one. */
const serve = (type, read) => async (request, response, next) => {
  const body = await read(request.params);
  if (body === undefined) next();
  else response.type(type ?? extname(request.path)).send(body);
};

// Files are read for each request, so an edit shows on the next reload.
const app = express().disable('x-powered-by');
app.get(['/', '/MOCKUP.html'], serve('html', () => readInside('MOCKUP.html')));
app.get('/favicon.ico', serve('svg', () => readInside('assets', 'favicon.svg')));
app.get('/styles.css', serve('css', stylesheet));
for (const [route, file] of Object.entries(LIBRARIES)) app.get(route, serve('js', () => readPackaged(file)));
for (const folder of ['assets', 'images', 'reports']) {
  app.get(`/${folder}/*path`, serve(undefined, ({ path }) => readInside(folder, ...path)));
}
app.get('/api/content/:role/:page', serve('html', ({ role, page }) => fragmentOf(role, page)));
app.get('/:role/:page', serve('html', ({ role, page }) => pageOf(role, page)));
app.get('/:role', ({ params: { role } }, response, next) => {
  if (readInside(role, 'content', 'home.html')) response.redirect(`/${encodeURIComponent(role)}/home`);
  else next();
});
app.use((_request, response) => response.status(404).type('html').send(readInside('partials', 'not-found.html')));
app.use((error, _request, response, _next) => response.status(error.status ?? 500).type('text').send(error.message));

await stylesheet();
const port = Number(process.env.PORT || 3000);
const server = app.listen(port, HOST, (error) => {
  if (error) {
    console.error(`Cannot listen on port ${port} (${error.code}). Set PORT to another one.`);
    process.exit(1);
  }
  console.log(`The mockup is at http://${HOST}:${server.address().port}`);
});
