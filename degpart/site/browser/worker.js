// Loads Python and answers the page's requests, in a thread of its own, so that the page never freezes.

/**
 * The page's first message.
 * @typedef {object} Start
 * @property {Record<string, number>} sizes the bytes of each file to download

 * @property {string[]} visit the arguments of `Runtime` in runtime.py
 */

/** @typedef {[theme: string, messages: unknown[]]} Request each later message, as JSON */

/** This file's folder. Its address is also the name of the cache that service-worker.js answers from. */
const FOLDER = new URL(".", location.href).href;

/**
 * Download the files, and report the share that has arrived.
 * @param {Start["sizes"]} sizes
 * @returns {Promise<[name: string, content: Blob][]>}
 */
function download(sizes) {
  const total = Object.values(sizes).reduce((sum, size) => sum + size);
  let arrived = 0;
  return Promise.all(
    Object.keys(sizes).map(async (name) => {
      const { ok, status, body } = await fetch(name);
      if (!ok || !body) throw new Error(`the server answered ${status} for ${name}`);
      const counting = new TransformStream({
        transform(chunk, onward) {
          postMessage({ progress: (arrived += chunk.length) / total });
          onward.enqueue(chunk);
        },
      });
      return [name, await new Response(body.pipeThrough(counting)).blob()];
    }),
  );
}

/**
 * Return a file's name without its suffix .bin, and its content.
 * @param {[string, Blob]} download
 */
async function decompressed([name, content]) {
  try {
    const stream = content.stream().pipeThrough(new DecompressionStream("gzip"));
    return [name.replace(/\.bin$/, ""), await new Response(stream).arrayBuffer()];
  } catch {
    throw new Error(`${name} is damaged`);
  }
}

/** @param {Start} start */
async function load({ sizes, visit }) {
  const modules = ["./pyodide.js", "./pyodide.asm.js"].map((name) => import(name));
  const [downloads, { loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    download(sizes),
    ...modules,
  ]);
  const files = Object.fromEntries(await Promise.all(downloads.map(decompressed)));
  // Pyodide would only warn of this, and wait for good.
  if (!WebAssembly.validate(files["pyodide.asm.wasm"])) throw new Error("this browser is too old");
  // Pyodide fetches its files by name. It gets those that have arrived, and so can ask no other host.
  const headers = { "Content-Type": "application/wasm" };
  self.fetch = async (url) => new Response(files[String(url).replace(/.*\//, "")], { headers });
  const pyodide = await loadPyodide({ indexURL: FOLDER, createPyodideModule });
  pyodide.unpackArchive(files["packages.zip"], "zip", {
    extractDir: pyodide.pyimport("site").getsitepackages()[0],
  });
  const runtime = pyodide.pyimport("degpart.site.runtime").Runtime(...visit);
  keep(downloads).finally(() => postMessage({ isStored: true }));
  return runtime;
}

/**
 * Store the downloads for the next visit, so that the service worker need not get them again.
 * @param {[string, Blob][]} downloads
 */
async function keep(downloads) {
  try {
    const store = await caches.open(FOLDER);
    for (const [name, content] of downloads)
      if (!(await store.match(name))) await store.put(name, new Response(content));
  } catch {
    // There is no such store without HTTPS, or it is full. Only the next visit would notice.
  }
}

/** @type {Promise<{answer: (request: string) => string}> | undefined} */
let loading;

self.onmessage = async ({ data }) => {
  try {
    if (loading) postMessage({ screen: JSON.parse((await loading).answer(data)) });
    else await (loading = load(data)).then(() => postMessage({ isLoaded: true }));
  } catch (error) {
    console.error(error);
    postMessage({ failure: /** @type {Error} */ (error).message.trim().split("\n").at(-1) });
  }
};
