import type { DataSet } from '../engine/datasets/data-set.ts';
import { publishedFiles } from '../engine/datasets/published.ts';
import { Problem } from '../engine/problem.ts';
import { packedLength, PREFIX_LENGTH, verifyPacked } from '../engine/table/packed.ts';
import { pause } from './pause.ts';
import type { Job } from './runner.ts';
import { fromShelf, shelve } from './shelf.ts';

const STALL_MS = 30_000;

/** Fetches a built-in data set, once for the whole pool, checks that all of it came, and keeps it. */
export function downloadJob({ title, file }: DataSet): Job<Blob> {
  return {
    key: `download ${file}`,
    async start({ dataUrl, signal, report }) {
      const onFraction = (fraction: number): void => {
        report({ progress: { task: `Downloading ${title}`, fraction } });
      };
      try {
        onFraction(0);
        const path = publishedFiles[file]?.path ?? file;
        const kept = await fromShelf(dataUrl, path);
        if (kept) return kept;
        const blob = await fetchPacked(dataUrl + path, signal, onFraction);
        await shelve(dataUrl, path, blob);
        return blob;
      } catch (error) {
        const cause = error instanceof Problem ? error.message : 'The connection failed.';
        throw new Error(`The ${title} data could not be downloaded. ${cause}`, { cause: error });
      }
    },
  };
}

async function fetchPacked(
  url: string,
  signal: AbortSignal,
  onFraction: (fraction: number) => void,
): Promise<Blob> {
  signal.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => {
    controller.abort();
  };
  signal.addEventListener('abort', abort);
  let stall = setTimeout(abort, STALL_MS);
  try {
    // `no-cache` asks the server before reusing a stored copy, which may be the bad one.
    const response = await fetch(url, { signal: controller.signal, cache: 'no-cache' });
    if (!response.ok || !response.body)
      throw new Problem(`The server answered ${response.status}.`);
    const reader = response.body.getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    const prefix: number[] = [];
    let received = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      clearTimeout(stall);
      stall = setTimeout(abort, STALL_MS);
      chunks.push(next.value);
      prefix.push(...next.value.subarray(0, PREFIX_LENGTH - prefix.length));
      received += next.value.length;
      // The file states its own length; a host's Content-Length may be absent, or the compressed one.
      onFraction(received / (packedLength(new Uint8Array(prefix)) ?? Infinity));
    }
    const blob = new Blob(chunks);
    const check = verifyPacked(new Uint8Array(await blob.arrayBuffer()));
    while (!check.next().done) await pause();
    return blob;
  } finally {
    clearTimeout(stall);
  }
}
