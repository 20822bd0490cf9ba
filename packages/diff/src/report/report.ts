// The report is one file of any size. Its index and its script come first, and then the pictures in the order of the
// list, so the page works while the browser is still reading the rest.
import { readFile } from 'node:fs/promises';
import type { Status } from '../status.ts';
import type { Entry, ImageName, Index, Review } from './data.ts';
import { Spool } from './spool.ts';
import { STYLE } from './style.ts';

const ORDER: (Status | 'redrawn')[] = ['changed', 'error', 'added', 'missing', 'redrawn', 'same'];

type Inputs = Omit<Index, 'digest' | 'entries'>;

interface Listed {
  entry: Entry;
  weight: number;
  pictures: number[];
}

export class Report {
  readonly #inputs: Inputs;
  readonly #assets: Spool;
  readonly #listed: Listed[] = [];

  static async open(inputs: Inputs): Promise<Report> {
    return new Report(inputs, await Spool.open());
  }

  private constructor(inputs: Inputs, assets: Spool) {
    this.#inputs = inputs;
    this.#assets = assets;
  }

  async add(entry: Entry, review: Review<Uint8Array> | undefined): Promise<void> {
    const images: Review['images'] = {};
    for (const [role, png] of Object.entries(review?.images ?? {})) {
      if (!png) continue;
      const header = new DataView(png.buffer, png.byteOffset);
      const asset = await this.#assets.add(png);
      images[role as ImageName] = { asset, width: header.getUint32(16), height: header.getUint32(20) };
    }
    const asset = review && (await this.#assets.add(Buffer.from(toJson({ ...review, images }))));
    const pictures = Object.values(images).map(({ asset }) => asset);
    this.#listed.push({ entry: { ...entry, review: asset }, weight: review?.overlay?.weight ?? 0, pictures });
  }

  async *toHtml(): AsyncGenerator<string> {
    const rankOf = ({ entry: { status, isOnlyRedrawn } }: Listed): number =>
      ORDER.indexOf(isOnlyRedrawn && status === 'changed' ? 'redrawn' : status);
    const listed = this.#listed.toSorted((a, b) => rankOf(a) - rankOf(b) || b.weight - a.weight);
    yield await pageStart({
      ...this.#inputs,
      digest: this.#assets.digest,
      entries: listed.map(({ entry }) => entry),
    });
    const written = new Set<number>();
    for (const { entry, pictures } of listed) {
      for (const id of entry.review === undefined ? [] : [...pictures, entry.review]) {
        if (written.has(id)) continue;
        written.add(id);
        const text = (await this.#assets.read(id)).toString(id === entry.review ? 'utf8' : 'base64');
        yield `<script type="text/plain" id="asset-${id}">${text}</script>\n`;
      }
    }
  }

  close(): Promise<void> {
    return this.#assets.close();
  }
}

/** With `<` escaped, no file name can end the element. */
function toJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

async function pageStart(index: Index): Promise<string> {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Touchup report</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
<body>
<script type="application/json" id="index">${toJson(index)}</script>
<script>${await readFile(new URL('../../../report-page.js', import.meta.url), 'utf8')}</script>
`;
}
