// Keeps the whole site for a later visit, with or without a network.

const scope = /** @type {any} */ (self);
/** @type {{version: string, files: string[]}} building.py sets this, above the first line */
const { version, files } = scope.site;
const TOP = new URL(".", location.href).href;
const CACHE = `${TOP}${version}/`;
const PATIENCE_MS = 2000;

async function keepAllFiles() {
  const cache = await caches.open(CACHE);
  for (const file of files) {
    const request = new Request(file, { cache: file.startsWith(version) ? "force-cache" : "no-cache" });
    if (!(await cache.match(file))) await cache.add(request);
  }
  await scope.skipWaiting();
}

async function dropEarlierVersions() {
  const isEarlier = (/** @type {string} */ name) => name.replace(/[^/]*\/$/, "") === TOP && name !== CACHE;
  await Promise.all((await caches.keys()).filter(isEarlier).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/**
 * Answer from the cache. For a page, first ask whether it has changed: it names the newest version's folder.
 * @param {Request} request
 */
async function answer(request) {
  const path = request.url.replace(/[?#].*/, "");
  if (files.includes(`${path.slice(TOP.length)}/index.html`))
    return Response.redirect(request.url.replace(path, `${path}/`)); // a link from the app has no final slash
  const file = path.replace(/\/$/, "/index.html");
  const kept = await caches.match(file, { cacheName: CACHE });
  if (!kept || path.startsWith(CACHE)) return kept ?? fetch(request);
  const tooLate = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const fresh = await Promise.race([fetch(file, { cache: "no-cache" }).catch(() => null), tooLate]);
  // Some servers redirect index.html to its folder, and a browser shows no page that is marked as redirected.
  const response = fresh?.ok ? fresh : kept;
  return new Response(response.body, response);
}

scope.oninstall = (/** @type {any} */ event) => event.waitUntil(keepAllFiles());
scope.onactivate = (/** @type {any} */ event) => event.waitUntil(dropEarlierVersions());
scope.onfetch = (/** @type {any} */ event) => event.respondWith(answer(event.request));
