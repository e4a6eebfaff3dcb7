/** The part of a link after `?s=`: its version, a full stop, and gzipped JSON in Base64url. */
import { fromBase64url, toBase64url } from '@exodus/bytes/base64.js';
import { Problem } from '../problem.ts';
import { chunksOf, joinBytes } from '../table/file/chunks.ts';
import { formatCount } from '../words.ts';
import { mapFiles } from './notebook.ts';
import { checkVersion, restoreShared } from './restore.ts';
import type { Shared } from './schema.ts';

const MOST_LINK_LENGTH = 30_000;
const MOST_UNPACKED_BYTES = 1e6;

const TOO_LONG = `The link is too long: the most is ${formatCount(MOST_LINK_LENGTH)} characters.`;
const DAMAGED = 'The link is damaged or cut off. Check that all of it was copied.';

export async function gzip(content: Blob): Promise<Uint8Array> {
  const packed = content.stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/** It names the reader's files, but never holds them. */
export async function writeLink(shared: Shared): Promise<string> {
  const light =
    'notebook' in shared
      ? { notebook: mapFiles(shared.notebook, (file) => ({ ...file, content: undefined })) }
      : shared;
  const json = new Blob([JSON.stringify(light)]);
  const link = `1.${toBase64url(await gzip(json))}`;
  if (link.length <= MOST_LINK_LENGTH && json.size <= MOST_UNPACKED_BYTES) return link;
  throw new Problem(`${TOO_LONG} Save the notebook as a file, and share that.`);
}

/** The checksum of gzip is what catches a link that has been altered on its way. */
async function unpack(text: string): Promise<unknown> {
  const packed = new Blob([new Uint8Array(fromBase64url(text))]);
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of chunksOf(packed.stream().pipeThrough(new DecompressionStream('gzip')))) {
    if ((size += part.length) > MOST_UNPACKED_BYTES) {
      throw new Problem('The link is too large: it unpacks to over 1 MB.');
    }
    parts.push(part);
  }
  return JSON.parse(new TextDecoder().decode(joinBytes(parts)));
}

export async function readLink(link: string): Promise<Shared> {
  if (link.length > MOST_LINK_LENGTH) throw new Problem(TOO_LONG);
  const parts = /^([1-9]\d*)\.(.*)$/.exec(link);
  if (!parts) throw new Problem(DAMAGED);
  checkVersion('link', Number(parts[1]));
  const value = await unpack(parts[2]).catch((error: unknown) => {
    throw error instanceof Problem ? error : new Problem(DAMAGED);
  });
  return restoreShared(value);
}
